package health.corridor.clinic.patients;

import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.core.Work;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The SQL of heights and weights. Other features may use it inside their own use cases. */
public final class MeasurementTable {
    private MeasurementTable() {}

    /** A patient with all their measurements. Those that a wrong clock dated in the future come last. */
    public static PatientRecord record(Work work, PatientId patient) {
        return new PatientRecord(PatientTable.get(work, patient), of(work, patient));
    }

    /** A patient's measurements, newest first, those in error too. */
    public static List<Measurement> of(Work work, PatientId patient) {
        return work
                .sql()
                .select(
                        "SELECT * FROM measurement WHERE patient_id = ? ORDER BY observed_at DESC, entered_at DESC",
                        patient.value())
                .map((row, context) -> new Measurement(
                        row.getObject("id", UUID.class),
                        row.getObject("observed_at", OffsetDateTime.class),
                        row.getObject("height_cm", Double.class),
                        row.getObject("weight_kg", Double.class),
                        row.getBoolean("in_error")))
                .list()
                .stream()
                .sorted(Comparator.comparing(each -> Timing.misdated(each.observedAt(), work.now())))
                .toList();
    }

    /** Adds a measurement. */
    public static void insert(
            Work work,
            PatientId patient,
            OffsetDateTime observedAt,
            @Nullable Double heightCm,
            @Nullable Double weightKg) {
        work.sql()
                .execute(
                        "INSERT INTO measurement VALUES (?, ?, ?, ?, ?, FALSE, ?, ?)",
                        UUID.randomUUID(),
                        patient.value(),
                        observedAt,
                        heightCm,
                        weightKg,
                        work.now(),
                        work.actor().id());
    }

    static void markInError(Work work, PatientId patient, UUID measurement) {
        work.touches(measurement);
        work.sql()
                .execute(
                        "UPDATE measurement SET in_error = TRUE WHERE id = ? AND patient_id = ?",
                        measurement,
                        patient.value());
    }
}
