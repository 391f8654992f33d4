package health.corridor.clinic.prescriptions;

import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.prescriptions.formulary.Drug;
import health.corridor.clinic.prescriptions.formulary.Formulary;
import health.corridor.clinic.prescriptions.formulary.FormularyTable;
import health.corridor.store.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The SQL of prescriptions. Other features may read through it inside their own use cases. */
public final class PrescriptionTable {
    private record Head(UUID id, boolean outside) {}

    private PrescriptionTable() {}

    /** All of a patient's medicines in the order of their first days, those entered in error included. */
    public static List<Prescription> of(Work work, PatientId patient) {
        return of(work, patient, FormularyTable.of(work));
    }

    /** The same, with a formulary that was read once for many patients. */
    public static List<Prescription> of(Work work, PatientId patient, Formulary formulary) {
        Map<Head, List<Step>> histories = new LinkedHashMap<>();
        work.sql()
                .select("""
                        SELECT p.outside, s.*, staff.full_name FROM prescription p
                        JOIN prescription_step s ON s.prescription_id = p.id JOIN staff ON staff.id = s.entered_by
                        WHERE p.patient_id = ? ORDER BY p.place, s.version""", patient.value())
                .map((row, context) -> Map.entry(
                        new Head(row.getObject("prescription_id", UUID.class), row.getBoolean("outside")),
                        step(row, formulary)))
                .forEach(row -> histories
                        .computeIfAbsent(row.getKey(), head -> new ArrayList<>())
                        .add(row.getValue()));
        LocalDate today = work.now().toLocalDate();
        return histories.entrySet().stream()
                .map(history -> new Prescription(
                        history.getKey().id(),
                        patient,
                        history.getKey().outside(),
                        List.copyOf(history.getValue()),
                        today))
                .sorted(Comparator.comparing(Prescription::start))
                .toList();
    }

    /** Makes others who prescribe for the patient wait, so that each is checked against the other's drug. */
    public static void lock(Work work, PatientId patient) {
        work.sql()
                .select("SELECT id FROM patient WHERE id = ? FOR UPDATE", patient.value())
                .mapTo(UUID.class)
                .list();
    }

    /** Stores a prescription's newest step. */
    static void append(Work work, Prescription prescription) {
        if (prescription.version() == 1) {
            UUID patient = prescription.patient().value();
            work.sql()
                    .execute(
                            "INSERT INTO prescription VALUES (?, ?,"
                                    + " (SELECT COALESCE(MAX(place), 0) + 1 FROM prescription WHERE patient_id = ?), ?)",
                            prescription.id(),
                            patient,
                            patient,
                            prescription.outside());
        }
        Step step = prescription.steps().get(prescription.version() - 1);
        work.sql()
                .createUpdate("INSERT INTO prescription_step VALUES"
                        + " (:id, :version, :kind, :day, :order, :why, :overridden, :override, :at, :by)")
                .bind("id", prescription.id())
                .bind("version", prescription.version())
                .bind("kind", step.kind())
                .bindByType("day", step.from(), LocalDate.class)
                .bind("order", Json.write(step.order()))
                .bind("why", step.why())
                .bind("overridden", Json.write(step.overridden()))
                .bind("override", step.overrideReason())
                .bind("at", step.enteredAt())
                .bind("by", step.by())
                .execute();
        work.touches(prescription.id());
    }

    static void notePrinting(Work work, Prescription prescription) {
        work.sql()
                .execute(
                        "INSERT INTO prescription_printing VALUES (?, ?, ?, ?, ?)",
                        UUID.randomUUID(),
                        prescription.id(),
                        prescription.version(),
                        work.now(),
                        work.actor().id());
    }

    static List<Printing> printings(Work work, PatientId patient) {
        return work.sql()
                .select("""
                        SELECT i.*, staff.full_name FROM prescription p
                        JOIN prescription_printing i ON i.prescription_id = p.id JOIN staff ON staff.id = i.entered_by
                        WHERE p.patient_id = ? ORDER BY i.entered_at""", patient.value())
                .map((row, context) -> new Printing(
                        row.getObject("prescription_id", UUID.class),
                        row.getInt("version"),
                        row.getObject("entered_at", OffsetDateTime.class),
                        row.getString("full_name")))
                .list();
    }

    /** A drug that the clinic has since marked as an opioid is one in the prescriptions already written, too. */
    private static Step step(ResultSet row, Formulary formulary) throws SQLException {
        Order order = Json.read(row.getString("order_json"), Order.class);
        Drug drug = order.drug();
        return new Step(
                StepKind.valueOf(row.getString("kind")),
                row.getObject("from_day", LocalDate.class),
                order.of(drug.alsoIn(formulary.identify(drug.name()).classes())),
                row.getString("why"),
                List.of(Json.read(row.getString("overridden_json"), Warning[].class)),
                row.getString("override_reason"),
                row.getObject("entered_at", OffsetDateTime.class),
                row.getObject("entered_by", UUID.class),
                row.getString("full_name"));
    }
}
