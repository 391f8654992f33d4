package health.corridor.clinic.studio;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Work;
import health.corridor.store.Json;
import health.corridor.text.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The SQL of recordings, and the one place that decides whose data may be handed out. */
public final class RecordingTable {
    private static final String SELECT = "SELECT r.*, p.study_id, p.code, p.consented FROM participant p"
            + " JOIN recording r ON r.participant_id = p.id WHERE ";

    private RecordingTable() {}

    /**
     * A recording that may be exported or trained on now; any other is refused. For the transaction that keeps what was
     * made from it.
     */
    public static StudyRecording usable(Handle sql, UUID id) {
        StudyRecording recording = viewable(sql, id);
        if (!recording.usable()) {
            throw new Refusal(recording.simulated() ? "studio.simulated" : "studio.noSamples", recording.name());
        }
        return recording;
    }

    static StudyRecording viewable(Handle sql, UUID id) {
        StudyRecording recording = get(sql, id);
        if (!recording.consented()) {
            throw new Refusal("studio.withdrawn", recording.code());
        }
        if (!recording.opens()) {
            throw new Refusal("studio.inError", recording.name());
        }
        return recording;
    }

    /** A viewable recording that nobody else can change until the transaction ends. */
    static StudyRecording locked(Handle sql, UUID id) {
        sql.select("SELECT id FROM recording WHERE id = ? FOR UPDATE", id)
                .mapTo(UUID.class)
                .findOne();
        return viewable(sql, id);
    }

    static StudyRecording get(Handle sql, UUID id) {
        return where(sql, "r.id", id).stream().findFirst().orElseThrow(() -> new Refusal("studio.noRecording"));
    }

    static List<StudyRecording> ofStudy(Handle sql, UUID study) {
        return where(sql, "p.study_id", study);
    }

    static List<StudyRecording> ofParticipant(Handle sql, UUID participant) {
        return where(sql, "p.id", participant);
    }

    static void insert(Work work, UUID id, UUID participant, Provenance about, RecordingState state) {
        FormReader form = new FormReader(Form.EMPTY.with("name", about.name()));
        String name = form.requiredText("name");
        form.check();
        work.sql()
                .createUpdate("INSERT INTO recording VALUES (:id, :participant, 1, :state, :name, :purpose, :simulated,"
                        + " :source, :started, '[]', 0, :labels, '', :now, :now, :actor)")
                .bind("id", id)
                .bind("participant", participant)
                .bind("state", state)
                .bind("name", name)
                .bind("purpose", about.purpose())
                .bind("simulated", about.metadata().simulated())
                .bind("source", about.source())
                .bindByType("started", about.metadata().startedAt().orElse(null), OffsetDateTime.class)
                .bind("labels", Json.write(LabelTotals.of(List.of(), 0, 0)))
                .bind("now", work.now())
                .bind("actor", work.actor().id())
                .execute();
    }

    static void setState(Handle sql, UUID id, RecordingState state) {
        sql.execute("UPDATE recording SET stage = ? WHERE id = ?", state, id);
    }

    static void setSensors(Handle sql, UUID id, Collection<RecordedSensor> sensors, OffsetDateTime now) {
        sql.execute("UPDATE recording SET sensors_json = ?, saved_at = ? WHERE id = ?", Json.write(sensors), now, id);
    }

    static StudyRecording revise(Handle sql, StudyRecording seen, String name, RecordingState state, String reason) {
        if (sql.execute(
                        "UPDATE recording SET version = version + 1, name = ?, stage = ?, reason = ? WHERE id = ? AND version = ? AND stage = ?",
                        name,
                        state,
                        reason,
                        seen.id(),
                        seen.version(),
                        seen.state())
                == 0) {
            throw new Refusal("studio.changed");
        }
        return get(sql, seen.id());
    }

    private static List<StudyRecording> where(Handle sql, String column, UUID value) {
        return sql
                .select(SELECT + column + " = ? AND r.stage <> ? ORDER BY r.id", value, RecordingState.IMPORTING)
                .map((row, context) -> recording(row))
                .list()
                .stream()
                .sorted(Comparator.comparing(StudyRecording::code, Codes.ORDER))
                .toList();
    }

    private static StudyRecording recording(ResultSet row) throws SQLException {
        return new StudyRecording(
                row.getObject("id", UUID.class),
                row.getObject("study_id", UUID.class),
                row.getObject("participant_id", UUID.class),
                row.getString("code"),
                row.getBoolean("consented"),
                row.getInt("version"),
                RecordingState.valueOf(row.getString("stage")),
                row.getString("name"),
                Purpose.valueOf(row.getString("purpose")),
                row.getBoolean("simulated"),
                row.getString("source"),
                row.getObject("started_at", OffsetDateTime.class),
                List.of(Json.read(row.getString("sensors_json"), RecordedSensor[].class)),
                Json.read(row.getString("labels_json"), LabelTotals.class),
                row.getString("reason"),
                row.getObject("entered_at", OffsetDateTime.class));
    }
}
