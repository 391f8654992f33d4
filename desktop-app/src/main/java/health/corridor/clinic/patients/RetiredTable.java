package health.corridor.clinic.patients;

import health.corridor.clinic.core.PatientId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The SQL of records that were merged away. Each keeps its number and its details, and points to the record in use. */
public final class RetiredTable {
    private RetiredTable() {}

    /** The record in use for a person: this one, unless it was merged away. */
    public static PatientId current(Handle sql, PatientId id) {
        return sql.select("SELECT patient_id FROM retired_patient WHERE id = ?", id.value())
                .mapTo(UUID.class)
                .findOne()
                .map(PatientId::new)
                .orElse(id);
    }

    /** A record, and after it all that were merged into it. */
    public static List<PatientId> family(Handle sql, PatientId id) {
        List<UUID> retired = sql.select("SELECT id FROM retired_patient WHERE patient_id = ? ORDER BY id", id.value())
                .mapTo(UUID.class)
                .list();
        return Stream.concat(Stream.of(id), retired.stream().map(PatientId::new))
                .toList();
    }

    /** Every retired record number, with the record that it now finds. */
    public static Map<String, PatientId> numbers(Handle sql) {
        return sql.select("SELECT p.record_number, r.patient_id FROM retired_patient r JOIN patient p ON p.id = r.id")
                .map((row, context) -> Map.entry(row.getString(1), new PatientId(row.getObject(2, UUID.class))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Takes a record out of use. */
    public static void retire(Handle sql, PatientId retired, PatientId kept) {
        sql.execute("INSERT INTO retired_patient VALUES (?, ?)", retired.value(), kept.value());
    }

    /** Puts a record back into use. */
    public static void revive(Handle sql, PatientId retired) {
        sql.execute("DELETE FROM retired_patient WHERE id = ?", retired.value());
    }
}
