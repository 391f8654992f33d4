package health.corridor.clinic.walktest;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.SampleChunks;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.MeasurementTable;
import health.corridor.clinic.patients.PatientRecord;
import health.corridor.clinic.walktest.live.WalkSink;
import health.corridor.clinic.walktest.live.WalkStart;
import health.corridor.clinic.walktest.log.WalkEvent;
import health.corridor.clinic.walktest.plan.Baseline;
import java.util.Objects;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** Saves a running test. Its first batch is the use case "start a walk"; the later ones carry that on. */
final class WalkRecorder implements WalkSink {
    private final Gate gate;

    WalkRecorder(Gate gate) {
        this.gate = gate;
    }

    @Override
    public void save(WalkStart start, Batch batch) {
        if (batch.number() == 0) {
            gate.run(Action.START_WALK, work -> {
                work.concerns(start.patient());
                work.touches(start.id());
                if (!WalkTable.exists(work.sql(), start.id())) {
                    WalkTable.insert(work, start);
                    keepNewMeasurements(work, start);
                }
                append(work.sql(), start.id(), batch);
            });
        } else {
            gate.carryOn(Action.START_WALK, sql -> append(sql, start.id(), batch));
        }
    }

    /** The form starts with the last height and weight, so only a changed one is a new measurement. */
    private static void keepNewMeasurements(Work work, WalkStart start) {
        PatientRecord known = MeasurementTable.record(work, start.patient());
        Baseline baseline = start.setup().baseline();
        Double heightCm = Objects.equals(baseline.heightCm(), known.heightCm()) ? null : baseline.heightCm();
        Double weightKg = Objects.equals(baseline.weightKg(), known.weightKg()) ? null : baseline.weightKg();
        if (heightCm != null || weightKg != null) {
            MeasurementTable.insert(work, start.patient(), start.at(), heightCm, weightKg);
        }
    }

    /** A save can commit and still fail in its sync, so a repeated batch replaces whatever it had written. */
    private static void append(Handle sql, UUID test, Batch batch) {
        sql.execute("DELETE FROM walk_event WHERE test_id = ? AND seq >= ?", test, batch.firstEvent());
        sql.execute("DELETE FROM walk_chunk WHERE test_id = ? AND seq = ?", test, batch.number());
        int seq = batch.firstEvent();
        for (WalkEvent event : batch.events()) {
            sql.execute(
                    "INSERT INTO walk_event VALUES (?, ?, ?, ?, ?, ?, ?)",
                    test,
                    seq++,
                    event.atS(),
                    event.kind(),
                    event.heartRateBpm(),
                    event.spo2Percent(),
                    event.detail());
        }
        if (!batch.samples().isEmpty()) {
            sql.execute(
                    "INSERT INTO walk_chunk VALUES (?, ?, ?)",
                    test,
                    batch.number(),
                    SampleChunks.encode(batch.samples()));
        }
        sql.execute("UPDATE walk_test SET saved_until_s = ? WHERE id = ?", batch.untilS(), test);
    }
}
