package health.corridor.clinic.merge;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.prescriptions.Prescription;
import health.corridor.clinic.prescriptions.PrescriptionTable;
import health.corridor.clinic.walktest.result.Stage;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The SQL that lists a patient's rows, and gives them to another record. */
final class Rows {
    private Rows() {}

    /** By kind, and then oldest first. */
    static List<Item> of(Work work, PatientId patient) {
        Map<UUID, String> drugs = PrescriptionTable.of(work, patient).stream()
                .collect(Collectors.toMap(Prescription::id, Prescription::drugName));
        List<Item> items = new ArrayList<>();
        for (Holding holding : Holding.moved()) {
            Tie.Move move = requireNonNull(holding.tie().move());
            work.sql()
                    .select(
                            "SELECT id, %s, %s, %s FROM %s t WHERE patient_id = ? ORDER BY 3, 1"
                                    .formatted(move.stamp(), move.time(), move.words(), holding.table()),
                            patient.value())
                    .map((row, context) -> {
                        UUID id = row.getObject(1, UUID.class);
                        OffsetDateTime at = row.getObject(3, OffsetDateTime.class);
                        return new Item(
                                holding,
                                id,
                                row.getInt(2),
                                at == null ? null : work.timing().atPatient(at),
                                drugs.getOrDefault(id, row.getString(4)));
                    })
                    .forEach(items::add);
        }
        return items;
    }

    /** The place of the patient's last prescription, after which another record's can follow. */
    static int lastPlace(Work work, PatientId patient) {
        return work.sql()
                .select("SELECT COALESCE(MAX(place), 0) FROM prescription WHERE patient_id = ?", patient.value())
                .mapTo(Integer.class)
                .one();
    }

    /** Moves rows with their revisions. Prescriptions keep their order, so many places further on. */
    static void move(Work work, List<Item> items, PatientId from, PatientId to, int places) {
        for (Holding holding : Holding.values()) {
            Holding leader = Objects.requireNonNullElse(holding.tie().leader(), holding);
            List<Item> some =
                    items.stream().filter(item -> item.holding() == leader).toList();
            if (!some.isEmpty()) {
                String shift = holding == Holding.PRESCRIPTION ? ", place = place + (" + places + ")" : "";
                try (PreparedBatch batch = work.sql()
                        .prepareBatch("UPDATE " + holding.table() + " SET patient_id = ?" + shift
                                + " WHERE patient_id = ? AND id = ?")) {
                    some.forEach(item -> batch.add(to.value(), from.value(), item.id()));
                    batch.execute();
                }
            }
        }
    }

    static boolean testOpen(Work work, PatientId patient) {
        return work.sql()
                .select("SELECT id FROM walk_test WHERE patient_id = ? AND stage = ?", patient.value(), Stage.OPEN)
                .mapTo(UUID.class)
                .findFirst()
                .isPresent();
    }
}
