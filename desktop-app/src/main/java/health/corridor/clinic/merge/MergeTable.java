package health.corridor.clinic.merge;

import health.corridor.clinic.core.Keys;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.store.Json;
import health.corridor.text.Refusal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The SQL of merges. Rows are only ever added. */
public final class MergeTable {
    private MergeTable() {}

    /** The merges that stand and make up a record: its own, newest first, and after each those of the retired record. */
    public static List<Merge> into(Work work, PatientId kept) {
        return standing(work, "m.patient_id", kept.value()).stream()
                .flatMap(merge -> Stream.concat(
                        Stream.of(merge), into(work, merge.retired().id()).stream()))
                .toList();
    }

    static Merge get(Work work, UUID id) {
        return standing(work, "m.id", id).stream().findFirst().orElseThrow(() -> new Refusal("merge.undoneAlready"));
    }

    static Journal journal(Work work, Merge merge) {
        return work.sql()
                .select("SELECT journal_json FROM patient_merge WHERE id = ?", merge.id())
                .map((row, context) -> Json.read(row.getString(1), Journal.class))
                .one();
    }

    static UUID insert(Work work, Patient kept, PatientId retired, String reason, Journal journal) {
        UUID id = Keys.ascending();
        work.sql()
                .execute(
                        "INSERT INTO patient_merge VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                        id,
                        kept.id().value(),
                        kept.version(),
                        retired.value(),
                        reason,
                        Json.write(journal),
                        work.now(),
                        work.actor().id());
        return id;
    }

    static void markUndone(Work work, Merge merge, String reason) {
        work.sql()
                .execute(
                        "INSERT INTO patient_merge_undo VALUES (?, ?, ?, ?)",
                        merge.id(),
                        reason,
                        work.now(),
                        work.actor().id());
    }

    private static List<Merge> standing(Work work, String column, UUID key) {
        return work.sql()
                .select("""
                        SELECT m.id, m.patient_id, m.patient_version, m.retired_id, m.reason, m.entered_at, s.full_name
                        FROM patient_merge m JOIN staff s ON s.id = m.entered_by
                        WHERE m.id NOT IN (SELECT merge_id FROM patient_merge_undo) AND %s = ?
                        ORDER BY m.patient_version DESC""".formatted(column), key)
                .map((row, context) -> new Merge(
                        row.getObject("id", UUID.class),
                        new PatientId(row.getObject("patient_id", UUID.class)),
                        row.getInt("patient_version"),
                        PatientTable.stored(work, new PatientId(row.getObject("retired_id", UUID.class))),
                        row.getString("reason"),
                        row.getObject("entered_at", OffsetDateTime.class),
                        row.getString("full_name")))
                .list();
    }
}
