package health.corridor.clinic.summary;

import health.corridor.clinic.access.StaffTable;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.MeasurementTable;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientRecord;
import health.corridor.clinic.prescriptions.Prescription;
import health.corridor.clinic.prescriptions.PrescriptionTable;
import health.corridor.clinic.symptoms.Assessment;
import health.corridor.clinic.symptoms.AssessmentTable;
import health.corridor.clinic.walktest.WalkTable;
import health.corridor.clinic.walktest.result.WalkTest;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A patient's records for another system. What was entered in error is here too, since that system may hold it from an
 * earlier export.
 *
 * @param staff names by key
 * @param replaced the earlier revisions of the assessments
 */
public record Dossier(
        String clinicName,
        OffsetDateTime at,
        PatientRecord record,
        Map<UUID, String> staff,
        List<Assessment> assessments,
        List<Assessment> replaced,
        List<Prescription> prescriptions,
        List<WalkTest> walks) {

    /** For other features to read inside their own use cases. */
    public static Dossier read(Work work, String clinicName, PatientId patient) {
        return new Dossier(
                clinicName,
                work.now(),
                MeasurementTable.record(work, patient),
                StaffTable.names(work.sql()),
                AssessmentTable.all(work, patient),
                AssessmentTable.replaced(work, patient),
                PrescriptionTable.of(work, patient),
                WalkTable.everSaved(work, patient));
    }

    /** Whose records they are. */
    public Patient patient() {
        return record.patient();
    }
}
