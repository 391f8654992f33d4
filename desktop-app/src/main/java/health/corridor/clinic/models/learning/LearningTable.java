package health.corridor.clinic.models.learning;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Keys;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.models.training.Lesson;
import health.corridor.store.Json;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;

/** The SQL of the job: its switch, its log, and the labels that it has already tried to learn from. */
final class LearningTable {
    private static final int LOG_SHOWN = 100;

    private LearningTable() {}

    static boolean enabled(Handle sql) {
        return sql.select("SELECT enabled FROM learning_switch ORDER BY id DESC FETCH FIRST 1 ROW ONLY")
                .mapTo(Boolean.class)
                .findOne()
                .orElse(true);
    }

    static void enable(Work work, boolean enabled) {
        UUID id = Keys.ascending();
        work.sql().execute("DELETE FROM learning_switch");
        work.sql().execute("INSERT INTO learning_switch VALUES (?, ?)", id, enabled);
        work.touches(id);
    }

    static void log(Work work, Run run) {
        UUID id = Keys.ascending();
        work.sql().execute("INSERT INTO learning_run VALUES (?, ?, ?)", id, run.at(), Json.write(run));
        work.touches(id);
    }

    static List<Run> latestRuns(Handle sql) {
        return runs(sql.select(
                "SELECT run_json FROM learning_run ORDER BY id DESC FETCH FIRST " + LOG_SHOWN + " ROWS ONLY"));
    }

    static List<Run> runsBetween(Handle sql, OffsetDateTime from, OffsetDateTime to) {
        return runs(sql.select("SELECT run_json FROM learning_run WHERE started_at BETWEEN ? AND ?", from, to));
    }

    /** By recording, the labels as they were when a model of this track and sensor was last retrained. */
    static Map<UUID, List<LabelSpan>> tried(Handle sql, String track, Placement sensor) {
        return sql.select("SELECT * FROM learning_tried WHERE track = ? AND placement = ?", track, sensor)
                .map((row, context) -> Map.entry(
                        row.getObject("recording_id", UUID.class),
                        List.of(Json.read(row.getString("labels_json"), LabelSpan[].class))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    static void keepTried(Handle sql, String track, Placement sensor, List<Lesson> lessons) {
        for (Lesson lesson : lessons) {
            sql.execute(
                    "DELETE FROM learning_tried WHERE track = ? AND placement = ? AND recording_id = ?",
                    track,
                    sensor,
                    lesson.recording());
            sql.execute(
                    "INSERT INTO learning_tried VALUES (?, ?, ?, ?)",
                    track,
                    sensor,
                    lesson.recording(),
                    Json.write(lesson.labels(track)));
        }
    }

    private static List<Run> runs(Query query) {
        return query.mapTo(String.class).map(json -> Json.read(json, Run.class)).list();
    }
}
