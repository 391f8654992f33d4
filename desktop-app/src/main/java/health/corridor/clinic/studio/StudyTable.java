package health.corridor.clinic.studio;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.text.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The SQL of studies and their own labels. */
final class StudyTable {
    private static final List<String> TRACKS = List.of(ActivitySpan.LEGS, ActivitySpan.HANDS, ActivitySpan.CARRY);

    private StudyTable() {}

    static List<Study> all(Handle sql) {
        return sql.select("SELECT * FROM study ORDER BY name_key")
                .map((row, context) -> study(row))
                .list();
    }

    static Study get(Handle sql, UUID id) {
        return sql.select("SELECT * FROM study WHERE id = ?", id)
                .map((row, context) -> study(row))
                .findOne()
                .orElseThrow(() -> new Refusal("studio.noStudy"));
    }

    /** Saves what was typed as the version after this one; after 0, as a new study. */
    static Study save(Handle sql, UUID id, int version, Form typed) {
        FormReader form = new FormReader(typed);
        Study study = new Study(
                id,
                version + 1,
                form.requiredText("name"),
                form.text("credit", FormReader.PARAGRAPH),
                form.text("terms", FormReader.PARAGRAPH));
        String key = PatientTable.fold(study.name());
        if (sql.select("SELECT 1 FROM study WHERE name_key = ? AND id <> ?", key, id)
                .mapTo(Integer.class)
                .findOne()
                .isPresent()) {
            form.reject("name", "studio.nameTaken");
        }
        form.check();
        if (version == 0) {
            sql.execute(
                    "INSERT INTO study VALUES (?, 1, ?, ?, ?, ?)",
                    id,
                    study.name(),
                    key,
                    study.credit(),
                    study.terms());
        } else if (sql.execute(
                        "UPDATE study SET version = version + 1, name = ?, name_key = ?, credit = ?, terms = ? WHERE id = ? AND version = ?",
                        study.name(),
                        key,
                        study.credit(),
                        study.terms(),
                        id,
                        version)
                == 0) {
            throw new Refusal("studio.changed");
        }
        return study;
    }

    static Map<String, List<String>> labels(Handle sql, UUID study) {
        Map<String, List<String>> labels = new LinkedHashMap<>();
        TRACKS.forEach(track -> labels.put(track, new ArrayList<>(ActivitySpan.labelsOf(track))));
        sql.select("SELECT track, label FROM study_label WHERE study_id = ? ORDER BY track, label", study)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(own -> labels.computeIfAbsent(own.getKey(), track -> new ArrayList<>())
                        .add(own.getValue()));
        labels.replaceAll((track, names) -> names.stream().distinct().toList());
        return Collections.unmodifiableMap(labels);
    }

    static void addLabel(Handle sql, UUID study, String track, String label) {
        if (label.equals(ActivitySpan.UNKNOWN) || ActivitySpan.labelsOf(track).contains(label)) {
            return;
        }
        // The lock keeps two saves from adding one label at once.
        sql.select("SELECT id FROM study WHERE id = ? FOR UPDATE", study)
                .mapTo(UUID.class)
                .one();
        if (sql.select("SELECT 1 FROM study_label WHERE study_id = ? AND track = ? AND label = ?", study, track, label)
                .mapTo(Integer.class)
                .findOne()
                .isEmpty()) {
            sql.execute("INSERT INTO study_label VALUES (?, ?, ?)", study, track, label);
        }
    }

    private static Study study(ResultSet row) throws SQLException {
        return new Study(
                row.getObject("id", UUID.class),
                row.getInt("version"),
                row.getString("name"),
                row.getString("credit"),
                row.getString("terms"));
    }
}
