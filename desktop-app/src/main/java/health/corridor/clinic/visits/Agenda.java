package health.corridor.clinic.visits;

import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientTable;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The whole clinic's appointments.
 *
 * @param slots those of the coming days, and earlier ones whose attendance nobody has recorded, oldest first
 * @param more whether there were too many to list
 * @param practice whether the shares are those of made-up patients, which count only in a clinic with no others
 */
public record Agenda(List<Slot> slots, boolean more, MissedShare last90Days, MissedShare ever, boolean practice) {
    private static final int DAYS_AHEAD = 28;
    private static final int RECENT_DAYS = 90;
    private static final int MOST_SLOTS = 300;

    /** An appointment with its patient. */
    public record Slot(Patient patient, Appointment appointment) {}

    static Agenda read(Work work) {
        OffsetDateTime today = work.now()
                .toLocalDate()
                .atStartOfDay(work.timing().wall().getZone())
                .toOffsetDateTime();
        // A backlog of unrecorded appointments must not push today's off the list.
        List<Slot> coming = slots(
                work,
                "a.starts_at >= ? AND a.starts_at < ? AND a.attendance <> 'CANCELLED' ORDER BY a.starts_at",
                today,
                today.plusDays(DAYS_AHEAD + 1));
        List<Slot> overdue =
                slots(work, "a.starts_at < ? AND a.attendance = 'BOOKED' ORDER BY a.starts_at DESC", today);
        work.lists(Stream.concat(overdue.stream(), coming.stream())
                .map(slot -> slot.patient().id()));
        boolean practice = work.sql()
                .select("SELECT id FROM patient WHERE NOT simulated FETCH FIRST 1 ROWS ONLY")
                .mapTo(UUID.class)
                .findOne()
                .isEmpty();
        return new Agenda(
                Stream.concat(overdue.stream(), coming.stream())
                        .sorted(Comparator.comparing(
                                slot -> slot.appointment().at().toInstant()))
                        .toList(),
                Math.max(coming.size(), overdue.size()) == MOST_SLOTS,
                share(work, practice, today.minusDays(RECENT_DAYS)),
                share(work, practice, today.withYear(1)),
                practice);
    }

    /** Nobody is expected, or reminded, once discharged or deceased. */
    private static List<Slot> slots(Work work, String condition, Object... times) {
        List<Appointment> found = work.sql()
                .select(
                        "SELECT a.* FROM appointment a JOIN patient p ON p.id = a.patient_id WHERE p.status = 'ACTIVE' AND "
                                + condition + " FETCH FIRST " + MOST_SLOTS + " ROWS ONLY",
                        times)
                .map((row, context) -> VisitTable.appointment(row))
                .list();
        return found.stream()
                .map(appointment -> new Slot(PatientTable.read(work, appointment.patient()), appointment))
                .toList();
    }

    private static MissedShare share(Work work, boolean practice, OffsetDateTime from) {
        return work.sql()
                .select("""
                        SELECT COUNT(*) FILTER (WHERE a.attendance = 'MISSED'), COUNT(*) FILTER (WHERE a.attendance = 'ATTENDED')
                        FROM appointment a JOIN patient p ON p.id = a.patient_id WHERE p.simulated = ? AND a.starts_at >= ?""", practice, from)
                .map((row, context) -> new MissedShare(row.getInt(1), row.getInt(2)))
                .one();
    }
}
