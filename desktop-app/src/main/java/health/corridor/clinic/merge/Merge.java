package health.corridor.clinic.merge;

import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientDetails;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.time.OffsetDateTime;
import java.util.UUID;

/**
 * A merge that has not been undone.
 *
 * @param keptVersion the revision of the kept record's details that it wrote
 * @param retired as it was when it was merged away
 * @param by the doctor's name
 */
public record Merge(
        UUID id, PatientId kept, int keptVersion, Patient retired, String reason, OffsetDateTime at, String by) {

    /** Which record came in, when, by whom and why. */
    public String inWords() {
        PatientDetails details = retired.details();
        return Messages.text("merge.stands", details.recordNumber(), details.fullName(), Formats.date(at), by, reason);
    }
}
