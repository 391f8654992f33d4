package health.corridor.clinic.studio;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.store.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The SQL of labels. */
final class SpanTable {
    private SpanTable() {}

    static int version(Handle sql, UUID recording) {
        return sql.select("SELECT labels_version FROM recording WHERE id = ?", recording)
                .mapTo(Integer.class)
                .one();
    }

    /** The version is read first, so that a save in between makes the result stale rather than wrong. */
    static Labels labels(Handle sql, UUID recording) {
        int version = version(sql, recording);
        return new Labels(version, spans(sql, recording));
    }

    /** Writes only the spans that differ, and returns the new version. The recording's row must be locked. */
    static int replace(Handle sql, StudyRecording recording, List<StudySpan> checked) {
        UUID id = recording.id();
        Set<StudySpan> gone = new HashSet<>(spans(sql, id));
        List<StudySpan> added = new ArrayList<>();
        for (StudySpan span : checked) {
            if (!gone.remove(span)) {
                added.add(span);
            }
        }
        try (PreparedBatch delete = sql.prepareBatch(
                        "DELETE FROM recording_span WHERE recording_id = ? AND track = ? AND start_s = ?");
                PreparedBatch insert = sql.prepareBatch("INSERT INTO recording_span VALUES (?, ?, ?, ?, ?, ?, ?)")) {
            gone.forEach(each -> delete.add(id, each.span().track(), each.span().startS()));
            for (StudySpan each : added) {
                LabelSpan span = each.span();
                insert.bind(0, id)
                        .bind(1, span.track())
                        .bind(2, span.startS())
                        .bind(3, span.endS())
                        .bind(4, span.label())
                        .bind(5, span.origin())
                        .bind(6, each.confidence())
                        .add();
            }
            delete.execute();
            insert.execute();
        }
        added.stream()
                .map(each -> Map.entry(each.span().track(), each.span().label()))
                .distinct()
                .forEach(label -> StudyTable.addLabel(sql, recording.study(), label.getKey(), label.getValue()));
        sql.execute("UPDATE recording SET labels_version = labels_version + 1 WHERE id = ?", id);
        sum(sql, recording, checked);
        return version(sql, id);
    }

    /** Sums the labels up again, after the samples have moved against them. */
    static void sumAgain(Handle sql, UUID recording) {
        sum(sql, RecordingTable.get(sql, recording), spans(sql, recording));
    }

    private static void sum(Handle sql, StudyRecording recording, List<StudySpan> spans) {
        sql.execute(
                "UPDATE recording SET labels_json = ? WHERE id = ?",
                Json.write(LabelTotals.of(spans, recording.startS(), recording.endS())),
                recording.id());
    }

    private static List<StudySpan> spans(Handle sql, UUID recording) {
        return sql.select(
                        "SELECT start_s, end_s, track, label, origin, confidence FROM recording_span"
                                + " WHERE recording_id = ? ORDER BY track, start_s",
                        recording)
                .map((row, context) -> new StudySpan(
                        new LabelSpan(
                                row.getDouble(1),
                                row.getDouble(2),
                                row.getString(3),
                                row.getString(4),
                                row.getString(5)),
                        row.getObject(6, Double.class)))
                .list();
    }
}
