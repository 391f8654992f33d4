package health.corridor.clinic.walktest;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.walktest.live.SensorUse;
import health.corridor.clinic.walktest.live.WalkStart;
import health.corridor.clinic.walktest.log.WalkEvent;
import health.corridor.clinic.walktest.log.WalkLog;
import health.corridor.clinic.walktest.plan.Setup;
import health.corridor.clinic.walktest.result.Closing;
import health.corridor.clinic.walktest.result.Sensed;
import health.corridor.clinic.walktest.result.Stage;
import health.corridor.clinic.walktest.result.WalkTest;
import health.corridor.store.Json;
import health.corridor.text.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The SQL of tests and their revisions. Other features may read saved tests through it inside their own use cases. */
public final class WalkTable {
    private static final String SELECT = """
            SELECT t.*, tester.full_name AS tester, r.closing_json, r.reason, r.entered_at, editor.full_name AS editor
            FROM walk_test t
            JOIN staff tester ON tester.id = t.tester_id
            JOIN walk_revision r ON r.test_id = t.id AND r.version = t.version
            JOIN staff editor ON editor.id = r.entered_by
            """;

    private WalkTable() {}

    /** A patient's saved tests, newest first: none that is still open, a false start or entered in error. */
    public static List<WalkTest> saved(Work work, PatientId patient) {
        return ofPatient(work.sql(), patient).stream()
                .filter(test -> test.revision().stage() == Stage.SAVED)
                .toList();
    }

    /** The same with those that were saved and then marked as entered in error, for whoever must be told of that. */
    public static List<WalkTest> everSaved(Work work, PatientId patient) {
        return ofPatient(work.sql(), patient).stream()
                .filter(test -> test.closing() != null)
                .toList();
    }

    static boolean exists(Handle sql, UUID id) {
        return sql.select("SELECT COUNT(*) FROM walk_test WHERE id = ?", id)
                        .mapTo(Integer.class)
                        .one()
                > 0;
    }

    static void insert(Work work, WalkStart start) {
        work.sql()
                .execute(
                        "INSERT INTO walk_test VALUES (?, ?, 1, ?, ?, ?, ?, ?, 0, NULL, NULL)",
                        start.id(),
                        start.patient().value(),
                        Stage.OPEN,
                        start.at(),
                        work.actor().id(),
                        Json.write(start.setup()),
                        json(start.sensors()));
        insertRevision(work, start.id(), 1, Stage.OPEN, null, "");
    }

    /** The test, which is also named in the audit entry. */
    static WalkTest get(Work work, UUID id) {
        WalkTest test =
                list(work.sql(), "t.id = ?", id).stream().findFirst().orElseThrow(() -> new Refusal("walk.missing"));
        work.concerns(test.start().patient());
        work.touches(id);
        return test;
    }

    /** A patient's tests, newest first. */
    public static List<WalkTest> ofPatient(Handle sql, PatientId patient) {
        return list(sql, "t.patient_id = ?", patient.value());
    }

    static List<WalkTest> open(Handle sql) {
        return list(sql, "t.stage = ?", Stage.OPEN);
    }

    /** Adds a revision, unless someone else has added one since the test was read. */
    static void revise(Work work, WalkTest test, Stage stage, @Nullable Closing closing, String reason) {
        int version = test.revision().version() + 1;
        if (work.sql()
                        .execute(
                                "UPDATE walk_test SET version = ?, stage = ?, draft_json = NULL WHERE id = ? AND version = ?",
                                version,
                                stage,
                                test.id(),
                                version - 1)
                == 0) {
            throw new Refusal("record.changed");
        }
        insertRevision(work, test.id(), version, stage, closing, reason);
    }

    static void keepSensed(Handle sql, UUID id, Sensed sensed) {
        sql.execute(
                "UPDATE walk_test SET sensed_json = ? WHERE id = ? AND sensed_json IS NULL", Json.write(sensed), id);
    }

    static void keepDraft(Handle sql, UUID id, Form draft) {
        sql.execute(
                "UPDATE walk_test SET draft_json = ? WHERE id = ? AND stage = ?", Json.write(draft), id, Stage.OPEN);
    }

    /** A test's samples, for {@code SampleChunks.decode}. */
    public static List<byte[]> chunks(Handle sql, UUID id) {
        return sql.select("SELECT samples FROM walk_chunk WHERE test_id = ? ORDER BY seq", id)
                .mapTo(byte[].class)
                .list();
    }

    private static void insertRevision(
            Work work, UUID id, int version, Stage stage, @Nullable Closing closing, String reason) {
        work.sql()
                .execute(
                        "INSERT INTO walk_revision VALUES (?, ?, ?, ?, ?, ?, ?)",
                        id,
                        version,
                        stage,
                        json(closing),
                        reason,
                        work.now(),
                        work.actor().id());
    }

    private static List<WalkTest> list(Handle sql, String condition, Object value) {
        return sql.select(SELECT + "WHERE " + condition + " ORDER BY t.started_at DESC", value)
                .map((row, context) -> test(sql, row))
                .list();
    }

    private static WalkTest test(Handle sql, ResultSet row) throws SQLException {
        WalkStart start = new WalkStart(
                row.getObject("id", UUID.class),
                new PatientId(row.getObject("patient_id", UUID.class)),
                row.getObject("started_at", OffsetDateTime.class),
                Json.read(row.getString("setup_json"), Setup.class),
                optional(row, "sensors_json", SensorUse.class));
        WalkTest.Revision revision = new WalkTest.Revision(
                row.getInt("version"),
                Stage.valueOf(row.getString("stage")),
                row.getString("reason"),
                row.getObject("entered_at", OffsetDateTime.class),
                row.getString("editor"));
        return new WalkTest(
                start,
                row.getString("tester"),
                revision,
                log(sql, start.id()),
                row.getDouble("saved_until_s"),
                optional(row, "sensed_json", Sensed.class),
                optional(row, "closing_json", Closing.class),
                Objects.requireNonNullElse(optional(row, "draft_json", Form.class), Form.EMPTY));
    }

    private static WalkLog log(Handle sql, UUID id) {
        return new WalkLog(sql.select("SELECT * FROM walk_event WHERE test_id = ? ORDER BY seq", id)
                .map((row, context) -> new WalkEvent(
                        row.getDouble("at_s"),
                        WalkEvent.Kind.valueOf(row.getString("kind")),
                        row.getObject("heart_rate_bpm", Double.class),
                        row.getObject("spo2_percent", Double.class),
                        row.getString("detail")))
                .list());
    }

    private static <T> @Nullable T optional(ResultSet row, String column, Class<T> type) throws SQLException {
        String json = row.getString(column);
        return json == null ? null : Json.read(json, type);
    }

    private static @Nullable String json(@Nullable Object value) {
        return value == null ? null : Json.write(value);
    }
}
