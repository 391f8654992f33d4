package health.corridor.clinic.walktest;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Recording;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.SampleChunks;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.models.shelf.Lineup;
import health.corridor.clinic.models.shelf.Shelf;
import health.corridor.clinic.patients.MeasurementTable;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientStatus;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.clinic.walktest.live.Bedside;
import health.corridor.clinic.walktest.live.Playback;
import health.corridor.clinic.walktest.live.SensorUse;
import health.corridor.clinic.walktest.live.WalkModels;
import health.corridor.clinic.walktest.result.Closing;
import health.corridor.clinic.walktest.result.ClosingForm;
import health.corridor.clinic.walktest.result.Sensed;
import health.corridor.clinic.walktest.result.Stage;
import health.corridor.clinic.walktest.result.WalkReport;
import health.corridor.clinic.walktest.result.WalkTest;
import health.corridor.drivers.source.SensorSource;
import health.corridor.text.Failures;
import health.corridor.text.Refusal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The use cases of walk tests, from the bedside to the report. */
public final class WalkTests {
    private final Gate gate;
    private final String clinicName;

    /** The use cases, for the gate's actor. */
    public WalkTests(Gate gate, String clinicName) {
        this.gate = gate;
        this.clinicName = clinicName;
    }

    /** A test that was interrupted or never closed, with its patient. */
    public record Unfinished(Patient patient, WalkTest test) {}

    /** A patient's tests. */
    public WalkHistory history(PatientId patient) {
        return gate.perform(Action.VIEW_WALKS, work -> history(work, patient));
    }

    /** Everyone's tests that wait to be closed. */
    public List<Unfinished> unfinished() {
        return gate.perform(Action.VIEW_WALKS, work -> {
            List<Unfinished> waiting = WalkTable.open(work.sql()).stream()
                    .map(test ->
                            new Unfinished(PatientTable.read(work, test.start().patient()), test))
                    .toList();
            work.lists(waiting.stream().map(each -> each.patient().id()));
            return waiting;
        });
    }

    /**
     * Gets ready to test a patient. The bedside owns the source from here on.
     *
     * @param source null for a test with no sensor
     * @param speed how many times faster than real time the clock runs
     */
    public Bedside attend(PatientId patient, @Nullable SensorSource source, double speed) {
        WalkHistory history = gate.perform(Action.PREPARE_WALK, work -> history(work, patient));
        if (history.record().patient().details().status() == PatientStatus.DECEASED) {
            throw new Refusal("walk.deceased");
        }
        Double strideM =
                source == null ? null : history.learnedStrideM(source.info().origin());
        WalkModels models = source == null
                ? WalkModels.SHIPPED
                : gate.glance(
                        Action.USE_MODELS,
                        work -> new WalkModels(
                                Shelf.inUse(work.sql(), ActivitySpan.LEGS),
                                Shelf.inUse(work.sql(), ActivitySpan.HANDS)));
        return new Bedside(
                history.record().patient(), source, speed, gate.timing(), strideM, models, new WalkRecorder(gate));
    }

    /** A test whose bedside has closed or died, ready for its closing values. The first review analyses its samples. */
    public WalkTest review(UUID id) {
        return gate.perform(Action.REVIEW_WALK, work -> {
            WalkTest test = WalkTable.get(work, id);
            SensorUse sensors = test.start().sensors();
            if (sensors == null || test.sensed() != null) {
                return test;
            }
            List<byte[]> chunks = WalkTable.chunks(work.sql(), id);
            try {
                Recording samples = Recording.of(SampleChunks.decode(chunks));
                WalkTable.keepSensed(
                        work.sql(),
                        id,
                        Sensed.of(
                                test.setup(),
                                sensors,
                                asAtStart(work, test, ActivitySpan.LEGS),
                                samples,
                                SampleChunks.sha256(chunks),
                                test.durationS()));
            } catch (RuntimeException e) {
                Failures.sentence(e); // logged; the counted test can still be closed, and says that it has no analysis
            }
            return WalkTable.get(work, id);
        });
    }

    /** Keeps the closing form as typed so far, since recovery takes minutes and a crash must not lose it. */
    public void keepDraft(WalkTest test, Form typed) {
        gate.carryOn(Action.REVIEW_WALK, sql -> WalkTable.keepDraft(sql, test.id(), typed));
    }

    /** Saves a test from its {@link ClosingForm}. Saving it again amends it, and needs the field {@code reason}. */
    public WalkReport save(WalkTest test, Form typed) {
        boolean amending = test.revision().stage() == Stage.SAVED;
        return gate.perform(amending ? Action.AMEND_WALK : Action.SAVE_WALK, work -> {
            requireStanding(test);
            FormReader form = new FormReader(typed);
            Closing closing = ClosingForm.read(form, test);
            String reason = amending ? form.requiredText("reason") : "";
            form.check();
            WalkTable.revise(work, test, Stage.SAVED, closing, reason);
            return report(work, test.id());
        });
    }

    /** Sets aside a test that was never saved. It stays in the record, and counts for nothing. */
    public void falseStart(UUID id) {
        gate.run(Action.RETRACT_WALK, work -> {
            WalkTest test = WalkTable.get(work, id);
            if (test.revision().stage() != Stage.OPEN) {
                throw new Refusal("record.changed");
            }
            WalkTable.revise(work, test, Stage.FALSE_START, null, "");
        });
    }

    /** Marks a test as entered in error, for the field {@code reason}. */
    public void retract(WalkTest test, Form typed) {
        gate.run(Action.RETRACT_WALK, work -> {
            requireStanding(WalkTable.get(work, test.id()));
            FormReader form = new FormReader(typed);
            if (typed.get("reason").isEmpty()) {
                form.reject("reason", "walk.needsReason");
            }
            String reason = form.requiredText("reason");
            form.check();
            WalkTable.revise(work, test, Stage.IN_ERROR, test.closing(), reason);
        });
    }

    /** A saved test's report, for the screen. */
    public WalkReport report(UUID id) {
        return gate.perform(Action.VIEW_WALKS, work -> report(work, id));
    }

    /** The same, audited as going to a printer. */
    public WalkReport reportToPrint(UUID id) {
        return gate.perform(Action.PRINT_WALK, work -> report(work, id));
    }

    /** The same, audited as leaving in a file. */
    public WalkReport reportToExport(UUID id) {
        return gate.perform(Action.EXPORT_WALK, work -> report(work, id));
    }

    /** A test, ready to be watched again. */
    public Playback replay(UUID id) {
        return gate.perform(Action.REPLAY_WALK, work -> {
            WalkTest test = WalkTable.get(work, id);
            return new Playback(
                    test.start(),
                    test.log(),
                    test.durationS(),
                    SampleChunks.decode(WalkTable.chunks(work.sql(), id)),
                    new WalkModels(
                            asAtStart(work, test, ActivitySpan.LEGS), asAtStart(work, test, ActivitySpan.HANDS)));
        });
    }

    /** The models that were in use when the test started, whatever has been activated since. */
    private static Lineup asAtStart(Work work, WalkTest test, String track) {
        SensorUse sensors = test.start().sensors();
        return Shelf.lineup(work.sql(), track, sensors == null ? List.of() : sensors.modelsOf(track));
    }

    private WalkReport report(Work work, UUID id) {
        WalkTest test = WalkTable.get(work, id);
        if (test.revision().stage() != Stage.SAVED) {
            throw new Refusal("walk.noReport");
        }
        PatientId patient = test.start().patient();
        return new WalkReport(
                clinicName, PatientTable.get(work, patient), test, WalkTable.ofPatient(work.sql(), patient));
    }

    private static WalkHistory history(Work work, PatientId patient) {
        return new WalkHistory(MeasurementTable.record(work, patient), WalkTable.ofPatient(work.sql(), patient));
    }

    private static void requireStanding(WalkTest test) {
        if (test.revision().stage() == Stage.FALSE_START || test.revision().stage() == Stage.IN_ERROR) {
            throw new Refusal("walk.withdrawn");
        }
    }
}
