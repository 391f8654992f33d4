package health.corridor.clinic.studio.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.RecordingState;
import health.corridor.clinic.studio.Recordings;
import health.corridor.clinic.studio.Script;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.drivers.source.Origin;
import health.corridor.drivers.source.SampleClock;
import health.corridor.drivers.source.SampleListener;
import health.corridor.drivers.source.SensorSource;
import health.corridor.drivers.source.SourceInfo;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.Studied;
import health.corridor.testing.TestClinic;
import health.corridor.text.Formats;
import health.corridor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecorderTest extends SharedClinic {
    private static final Signal WRIST = Studied.noise(Placement.WRIST, 300);
    private static final Script SCRIPT = Script.of(
            "Short",
            List.of(
                    Script.Step.of("legs", "sitting", 30),
                    Script.Step.of("legs", "walking", 20),
                    Script.Step.of("hands", "typing", 10)));
    private static final double PREVIEW_S = 4;

    private Recordings recordings;
    private Participant person;
    private Recorder recorder;
    private SampleListener listener;
    private double nowS;

    @BeforeEach
    void connect() {
        recordings = records.clinic.studio().recordings();
        person = Studied.participant(records.clinic, Studied.study(records.clinic));
        connect(Origin.DEVICE);
    }

    @Test
    void aScriptLabelsItsStepsAndLeavesTheMarginsBare() {
        Take take = start(SCRIPT);

        at(4);
        assertThat(take.guidance()).contains(new Guidance(SCRIPT, Guidance.Phase.MARGIN, 0, 6));
        at(95);
        recorder.close();

        assertThat(take.guidance().orElseThrow().phase()).isEqualTo(Guidance.Phase.DONE);
        assertThat(labels(take)).containsExactly("typing 80-90 script", "sitting 10-40 script", "walking 50-70 script");
        StudyRecording stored = recordings.get(take.id());
        assertThat(stored.state()).isEqualTo(RecordingState.COMPLETE);
        assertThat(stored.usable()).isTrue();
        assertThat(samples(take).column(0))
                .isEqualTo(WRIST.slice(200, 200 + 95 * 50).column(0));
        assertThat(stored.startS()).isZero();
    }

    @Test
    void aPauseIsUnlabelledAndTheStepGetsItsTimeBackAfterAMargin() {
        Take take = start(SCRIPT);

        at(15);
        take.pauseOrResume();
        at(100);
        assertThat(take.guidance()).contains(new Guidance(SCRIPT, Guidance.Phase.PAUSED, 0, 25));
        take.pauseOrResume();
        at(150);
        take.skip();
        at(152);
        take.skip();
        take.skip();
        recorder.close();

        assertThat(labels(take))
                .containsExactly("sitting 10-15 script", "sitting 110-135 script", "walking 145-150 script");
    }

    @Test
    void keysLabelSeveralTracksAndOverruleAStepUntilItEnds() {
        Take take = start(SCRIPT);

        at(12);
        take.label("hands", "eating");
        at(20);
        take.label("hands", "eating");
        take.label("legs", "lying");
        at(45);
        assertThat(take.labelling()).isEqualTo(Map.of("hands", "eating"));
        take.endLabel("hands");
        at(55);
        take.stop();
        at(60);
        recorder.close();

        assertThat(labels(take))
                .containsExactly(
                        "eating 12-45 person", "sitting 10-20 script", "lying 20-40 person", "walking 50-55 script");
        assertThat(recordings.get(take.id()).endS()).isCloseTo(55, within(0.03));
    }

    @Test
    void aRecordingThatWasNeverClosedOpensAsFarAsItWasSaved() {
        Take take = start(null);
        take.label("legs", "standing");

        at(7);
        recorder.save();
        at(8);

        assertThat(recordings.get(take.id()).state()).isEqualTo(RecordingState.UNFINISHED);
        assertThat(samples(take).size()).isEqualTo(7 * 50);
        assertThat(labels(take)).containsExactly("standing 0-7 person");
    }

    @Test
    void aFailedSaveIsShownAndTheNextOneCarriesItAll() {
        Take take = start(null);
        at(2);
        recorder.save();
        records.clinic.studio().studies().withdrawConsent(person.id(), Form.EMPTY);

        at(5);
        assertThat(recorder.save()).isFalse();
        assertThat(take.trouble()).contains("withdrawn");
        assertThat(recordings.get(take.id()).durationS()).isLessThan(2);
        assertThatThrownBy(recorder::close).isInstanceOf(Refusal.class);

        records.clinic.studio().studies().giveConsent(person.id(), Studied.CONSENT);
        recorder.close();
        assertThat(take.trouble()).isEmpty();
        assertThat(samples(take).column(1)).isEqualTo(WRIST.slice(200, 450).column(1));
    }

    @Test
    void nothingIsRecordedWithoutConsent() {
        person = records.clinic.studio().studies().enrol(person.study(), Form.EMPTY);

        assertThatThrownBy(() -> start(null)).hasMessageContaining("No consent");
        assertThat(recordings.ofParticipant(person.id())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"REPLAY", "SIMULATED"})
    void aStandInIsNeverTrainedOn(Origin origin) {
        connect(origin);
        Take take = start(null);
        at(2);
        recorder.close();

        assertThat(recordings.get(take.id()).simulated()).isTrue();
        assertThat(recordings.usable(person.study())).isEmpty();
    }

    private void connect(Origin origin) {
        nowS = 0;
        SensorSource source = new SensorSource() {
            @Override
            public SourceInfo info() {
                return new SourceInfo("Watch", origin, Map.of(Placement.WRIST, WRIST.layout()), false);
            }

            @Override
            public void start(SampleClock clock, SampleListener receiver) {
                listener = receiver;
            }

            @Override
            public void close() {}
        };
        recorder = new Recorder(
                recordings,
                new Timing(TestClinic.timing().wall(), speed -> () -> nowS),
                source,
                List.of(ActivityModel.shipped()));
    }

    private Take start(Script script) {
        at(0);
        return recorder.start(person.id(), "Test", Purpose.STUDY, script);
    }

    /** Delivers the samples up to a time of the recording. */
    private void at(double timeS) {
        int from = WRIST.indexAt(nowS);
        nowS = PREVIEW_S + timeS;
        listener.onSignal(WRIST.slice(from, WRIST.indexAt(nowS)));
    }

    private List<String> labels(Take take) {
        return recordings.labels(take.id()).plain().stream()
                .map(span -> span.label() + " " + Formats.plain(span.startS()) + "-" + Formats.plain(span.endS()) + " "
                        + span.origin())
                .toList();
    }

    private Signal samples(Take take) {
        List<Signal> blocks = new ArrayList<>();
        recordings.open(take.id()).play(blocks::add);
        return Signal.join(blocks);
    }
}
