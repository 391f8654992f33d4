package health.corridor.clinic.visits;

import health.corridor.clinic.core.Keys;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.text.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;

/** The SQL of appointments, events and notes. Other features may read through it inside their own use cases. */
public final class VisitTable {
    private VisitTable() {}

    /** A patient's diary, without the events and notes that were entered in error. */
    public static Diary diary(Work work, PatientId patient) {
        return wholeDiary(work, patient).withoutErrors();
    }

    /** A patient's appointments, oldest first. */
    public static List<Appointment> appointments(Work work, PatientId patient) {
        return work.sql()
                .select("SELECT * FROM appointment WHERE patient_id = ? ORDER BY starts_at, id", patient.value())
                .map((row, context) -> appointment(row))
                .list();
    }

    static Diary wholeDiary(Work work, PatientId patient) {
        List<CareEvent> events = work.sql()
                .select("SELECT * FROM care_event WHERE patient_id = ? ORDER BY observed_at, id", patient.value())
                .map((row, context) -> new CareEvent(
                        row.getObject("id", UUID.class),
                        EventKind.valueOf(row.getString("kind")),
                        row.getObject("observed_at", OffsetDateTime.class),
                        row.getString("name"),
                        row.getString("detail"),
                        row.getBoolean("in_error")))
                .list();
        List<VisitNote> notes = work.sql()
                .select(
                        "SELECT n.*, s.full_name FROM visit_note n JOIN staff s ON s.id = n.entered_by WHERE n.patient_id = ? ORDER BY n.entered_at, n.id",
                        patient.value())
                .map((row, context) -> new VisitNote(
                        row.getObject("id", UUID.class),
                        row.getObject("entered_at", OffsetDateTime.class),
                        row.getString("note"),
                        row.getString("full_name"),
                        row.getBoolean("in_error")))
                .list();
        return new Diary(work.now(), appointments(work, patient), events, notes);
    }

    static void insert(Work work, PatientId patient, CareEvent event) {
        work.touches(event.id());
        work.sql()
                .execute(
                        "INSERT INTO care_event VALUES (?, ?, ?, ?, ?, ?, FALSE, ?, ?)",
                        event.id(),
                        patient.value(),
                        event.kind(),
                        event.at(),
                        event.name(),
                        event.detail(),
                        work.now(),
                        work.actor().id());
    }

    static void insertNote(Work work, PatientId patient, String text) {
        UUID id = Keys.ascending();
        work.touches(id);
        work.sql()
                .execute(
                        "INSERT INTO visit_note VALUES (?, ?, ?, FALSE, ?, ?)",
                        id,
                        patient.value(),
                        text,
                        work.now(),
                        work.actor().id());
    }

    /** The key is that of an event or of a note. */
    static void markInError(Work work, PatientId patient, UUID id) {
        work.touches(id);
        for (String table : List.of("care_event", "visit_note")) {
            work.sql()
                    .execute(
                            "UPDATE " + table + " SET in_error = TRUE WHERE id = ? AND patient_id = ?",
                            id,
                            patient.value());
        }
    }

    /** Stores version 1, or the version after the one in the table, and keeps its attendance for good. */
    static void save(Work work, Appointment appointment) {
        work.touches(appointment.id());
        int rows = appointment.version() == 1
                ? work.sql()
                        .execute(
                                "INSERT INTO appointment VALUES (?, ?, 1, ?, ?, ?)",
                                appointment.id(),
                                appointment.patient().value(),
                                appointment.at(),
                                appointment.purpose(),
                                appointment.attendance())
                : work.sql()
                        .execute(
                                "UPDATE appointment SET version = version + 1, attendance = ? WHERE id = ? AND patient_id = ? AND version = ?",
                                appointment.attendance(),
                                appointment.id(),
                                appointment.patient().value(),
                                appointment.version() - 1);
        if (rows == 0) {
            throw new Refusal("record.changed");
        }
        work.sql()
                .execute(
                        "INSERT INTO appointment_revision VALUES (?, ?, ?, ?, ?)",
                        appointment.id(),
                        appointment.version(),
                        appointment.attendance(),
                        work.now(),
                        work.actor().id());
    }

    static Appointment appointment(ResultSet row) throws SQLException {
        return new Appointment(
                row.getObject("id", UUID.class),
                new PatientId(row.getObject("patient_id", UUID.class)),
                row.getInt("version"),
                row.getObject("starts_at", OffsetDateTime.class),
                row.getString("purpose"),
                Attendance.valueOf(row.getString("attendance")));
    }
}
