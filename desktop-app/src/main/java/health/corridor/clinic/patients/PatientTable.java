package health.corridor.clinic.patients;

import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.store.Json;
import health.corridor.text.Formats;
import health.corridor.text.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The SQL of patients. Other features may read through it inside their own use cases. */
public final class PatientTable {
    private static final int MOST_SEARCH_WORDS = 8;
    private static final String SELECT =
            "SELECT p.*, d.doctor_id FROM patient p LEFT JOIN patient_doctor d ON d.patient_id = p.id";
    private static final String IN_USE =
            SELECT + " WHERE NOT EXISTS (SELECT 1 FROM retired_patient r WHERE r.id = p.id)";

    private PatientTable() {}

    /** The patient, who is also named in the audit entry. */
    public static Patient get(Work work, PatientId id) {
        work.concerns(id);
        return read(work, id);
    }

    /** Everyone, once each and in no order. */
    public static List<Patient> all(Work work) {
        return work.sql().select(IN_USE).map((row, context) -> patient(row)).list();
    }

    /** The patient who has a record number, or had it before a merge, whatever its case. Leading zeros count. */
    public static Optional<Patient> numbered(Work work, String recordNumber) {
        return work.sql()
                .select("SELECT id FROM patient WHERE record_key = ?", fold(recordNumber))
                .mapTo(UUID.class)
                .findOne()
                .map(id -> stored(work, RetiredTable.current(work.sql(), new PatientId(id))));
    }

    /**
     * One patient of the many in a use case, whom the audit entry does not name. A record that was merged away is
     * refused, which keeps every use case from writing to it.
     */
    public static Patient read(Work work, PatientId id) {
        PatientId current = RetiredTable.current(work.sql(), id);
        if (!current.equals(id)) {
            throw new Refusal("merge.retired", stored(work, current).details().recordNumber());
        }
        return stored(work, id);
    }

    /** The details that a record had at one of its versions. */
    public static PatientDetails revision(Work work, PatientId id, int version) {
        return work.sql()
                .select(
                        "SELECT details_json FROM patient_revision WHERE patient_id = ? AND version = ?",
                        id.value(),
                        version)
                .map((row, context) -> Json.read(row.getString(1), PatientDetails.class))
                .one();
    }

    /** A record as it was last saved, even one that was merged away since. */
    public static Patient stored(Work work, PatientId id) {
        return work.sql()
                .select(SELECT + " WHERE id = ?", id.value())
                .map((row, context) -> patient(row))
                .findOne()
                .orElseThrow(() -> new Refusal("patient.missing"));
    }

    /** Patients whose name, record number or birth date holds every word, in any of their records; active ones first. */
    public static List<Patient> search(Handle sql, String typed, int most) {
        Object[] patterns = Arrays.stream(fold(typed).split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .limit(MOST_SEARCH_WORDS)
                .map(word -> "%" + word.replaceAll("[!%_]", "!$0") + "%")
                .toArray();
        String matches = "TRUE" + " AND search_text LIKE ? ESCAPE '!'".repeat(patterns.length);
        String query = IN_USE + " AND (" + matches
                + " OR p.id IN (SELECT r.patient_id FROM retired_patient r JOIN patient o ON o.id = r.id WHERE "
                + matches.replace("search_text", "o.search_text") + "))"
                + " ORDER BY CASE status WHEN 'ACTIVE' THEN 0 ELSE 1 END, search_text FETCH FIRST " + most
                + " ROWS ONLY";
        return sql.select(
                        query, Stream.of(patterns, patterns).flatMap(Stream::of).toArray())
                .map((row, context) -> patient(row))
                .list();
    }

    static boolean numberTaken(Handle sql, String recordNumber, PatientId except) {
        return sql.select(
                                "SELECT COUNT(*) FROM patient WHERE record_key = ? AND id <> ?",
                                fold(recordNumber),
                                except.value())
                        .mapTo(Integer.class)
                        .one()
                > 0;
    }

    /** Stores version 1, or the version after the one in the table, and keeps a copy of it for good. */
    public static void save(Work work, Patient patient) {
        PatientDetails details = patient.details();
        List<String> allergies = details.allergies();
        LocalDate born = details.birthDate();
        String statement = patient.version() == 1 ? """
                INSERT INTO patient VALUES (:id, :version, :number, :key, :name, :search, :born, :sex, :status,
                    :diagnoses, :allergies, :simulated)""" : """
                UPDATE patient SET version = :version, record_number = :number, record_key = :key, full_name = :name,
                    search_text = :search, birth_date = :born, sex = :sex, status = :status, diagnoses = :diagnoses,
                    allergies = :allergies
                WHERE id = :id AND version = :version - 1 AND simulated = :simulated""";
        int rows = work.sql()
                .createUpdate(statement)
                .bind("id", patient.id().value())
                .bind("version", patient.version())
                .bind("number", details.recordNumber())
                .bind("key", fold(details.recordNumber()))
                .bind("name", details.fullName())
                .bind(
                        "search",
                        fold(String.join(
                                " ",
                                details.fullName(),
                                details.recordNumber(),
                                born == null ? "" : born + " " + Formats.date(born))))
                .bindByType("born", born, LocalDate.class)
                .bind("sex", details.sex())
                .bind("status", details.status())
                .bind("diagnoses", String.join("\n", details.diagnoses()))
                .bind("allergies", allergies == null ? null : String.join("\n", allergies))
                .bind("simulated", patient.simulated())
                .execute();
        if (rows == 0) {
            throw new Refusal("record.changed");
        }
        work.sql()
                .execute(
                        "DELETE FROM patient_doctor WHERE patient_id = ?",
                        patient.id().value());
        if (details.doctor() != null) {
            work.sql()
                    .execute(
                            "INSERT INTO patient_doctor VALUES (?, ?)",
                            patient.id().value(),
                            details.doctor());
        }
        work.sql()
                .execute(
                        "INSERT INTO patient_revision VALUES (?, ?, ?, ?, ?)",
                        patient.id().value(),
                        patient.version(),
                        Json.write(details),
                        work.now(),
                        work.actor().id());
    }

    /** Lower case without Latin accents, so that "muller" finds "Müller". Other scripts keep their vowel signs. */
    public static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("[\\u0300-\\u036f]", "")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('ı', 'i')
                .replace('đ', 'd')
                .replace('’', '\'');
    }

    private static Patient patient(ResultSet row) throws SQLException {
        String allergies = row.getString("allergies");
        PatientDetails details = new PatientDetails(
                row.getString("record_number"),
                row.getString("full_name"),
                row.getObject("birth_date", LocalDate.class),
                Sex.valueOf(row.getString("sex")),
                PatientStatus.valueOf(row.getString("status")),
                row.getString("diagnoses").lines().toList(),
                allergies == null ? null : allergies.lines().toList(),
                row.getObject("doctor_id", UUID.class));
        return new Patient(
                new PatientId(row.getObject("id", UUID.class)),
                row.getInt("version"),
                row.getBoolean("simulated"),
                details);
    }
}
