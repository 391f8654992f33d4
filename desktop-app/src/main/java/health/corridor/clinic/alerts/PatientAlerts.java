package health.corridor.clinic.alerts;

import health.corridor.clinic.access.StaffTable;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientTable;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A patient's alerts.
 *
 * @param open by need
 * @param steps what has happened to each alert, oldest first
 * @param staff names by key
 * @param now when they were read
 */
public record PatientAlerts(
        Patient patient,
        List<Alert> open,
        List<Alert> closed,
        Map<UUID, List<Step>> steps,
        RuleSheet rules,
        Map<UUID, String> staff,
        OffsetDateTime now) {
    /** The most closed alerts that are read, newest first. */
    public static final int MOST_CLOSED = 200;

    /** The rank that an open alert gives its patient. */
    public Need need(Alert alert) {
        if (alert.urgency() == Urgency.REVIEW) {
            return alert.finding().rule() == Rule.NO_REPORT ? Need.SILENT : Need.REVIEW;
        }
        return alert.escalatesAt(rules.rules())
                .map(at -> at.isAfter(now) && !at.isAfter(Alert.latestEscalation(now)) ? Need.URGENT : Need.ESCALATED)
                .orElse(Need.IN_HAND);
    }

    /** What has happened to an alert. */
    public List<Step> stepsOf(Alert alert) {
        return steps.getOrDefault(alert.id(), List.of());
    }

    static PatientAlerts read(Work work, PatientId patient) {
        List<Alert> open = AlertTable.open(work, patient);
        List<Alert> closed = AlertTable.closed(work, patient, MOST_CLOSED);
        return new PatientAlerts(
                PatientTable.get(work, patient),
                open,
                closed,
                Stream.concat(open.stream(), closed.stream())
                        .collect(Collectors.toMap(Alert::id, alert -> AlertTable.steps(work, alert))),
                RuleTable.sheet(work, patient),
                StaffTable.names(work.sql()),
                work.now());
    }
}
