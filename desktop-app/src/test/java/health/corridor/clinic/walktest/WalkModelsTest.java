package health.corridor.clinic.walktest;

import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.demo.SteppedSource;
import health.corridor.clinic.demo.SteppedWalk;
import health.corridor.clinic.models.Registry;
import health.corridor.clinic.walktest.live.Motion;
import health.corridor.clinic.walktest.log.StopReason;
import health.corridor.clinic.walktest.result.WalkReport;
import health.corridor.clinic.walktest.result.WalkTest;
import health.corridor.drivers.source.Origin;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulation;
import health.corridor.drivers.source.Simulator;
import health.corridor.exchange.report.ReportContent;
import health.corridor.testing.Shaken;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the models in use reach a walk test. The chosen model knows labels of its own, so its answers can be told apart. */
class WalkModelsTest extends SharedClinic {
    private static final int LENGTH_S = 30;
    private static final Simulation WALK = Simulator.record(Scenario.seeded(1).withRest(15, 10), LENGTH_S + 2);

    private String chosen;
    private Path file;

    @BeforeAll
    void importAModel(@TempDir Path folder) throws IOException {
        List<LabelSpan> labels = Shaken.spans(ActivitySpan.LEGS, "person", 13, "ambling", "pausing");
        ActivityModel model = ActivityTrainer.of(ActivitySpan.LEGS, "tree")
                .train(List.of(LabelledRecording.of("P1", "walk", WALK.recording(), labels)));
        file = Files.write(folder.resolve("legs.model"), model.toBytes());
        chosen = registry().importFile(file).version();
    }

    @AfterEach
    void backToTheShippedModel() {
        registry().importFile(file);
        if (!registry().catalogue().card(chosen).inUseFor().isEmpty()) {
            registry().activate(ActivityModel.shipped().version());
        }
    }

    private Registry registry() {
        return records.clinic.models().registry();
    }

    private SteppedWalk start(Recording samples) {
        SteppedSource source = new SteppedSource("Test", Origin.SIMULATED, samples, List.of());
        return new SteppedWalk(records.session, TestClinic.timing().wall(), patient.id(), source, TestClinic.SETUP);
    }

    private static WalkReport finish(SteppedWalk walk) {
        walk.at(LENGTH_S).stop(StopReason.PATIENT_REQUEST);
        walk.at(LENGTH_S + 2);
        return walk.save(form("lengths", 0, "partialM", 20));
    }

    private static Motion.Doing doingAt(SteppedWalk walk, double timeS) {
        walk.at(timeS);
        return walk.walk().frame().motion().doing();
    }

    @Test
    void aTestKeepsTheModelsThatWereInUseAtItsStart() {
        WalkTests tests = records.clinic.walkTests();
        WalkReport earlier = finish(start(WALK.recording()));
        registry().activate(chosen);
        SteppedWalk walk = start(WALK.recording());

        assertThat(doingAt(walk, 10)).isEqualTo(new Motion.Doing("ambling", null, false));
        assertThat(tests.report(earlier.test().id()).test()).isEqualTo(earlier.test());
        assertThat(tests.replay(earlier.test().id()).frameAt(10).motion().activity())
                .isEqualTo("walking");

        registry().activate(ActivityModel.shipped().version());
        WalkTest later = finish(walk).test();

        assertThat(later.sensed().provenance().model()).isEqualTo(chosen);
        assertThat(later.sensed().activityS()).containsKey("ambling");
        assertThat(later.sensed().distanceM()).isEqualTo(earlier.test().sensed().distanceM());
        assertThat(tests.replay(later.id()).frameAt(10).motion().activity()).isEqualTo("ambling");
    }

    @Test
    void aModelThatCannotBeReadGivesWayToTheShippedOneAndTheReportSaysSo() {
        registry().activate(chosen);
        records.sql(sql -> sql.execute("UPDATE activity_model SET content = ?", (Object) new byte[] {1, 2, 3}));
        SteppedWalk walk = start(WALK.recording());

        assertThat(doingAt(walk, 10)).isEqualTo(new Motion.Doing("walking", null, true));
        WalkReport report = finish(walk);
        assertThat(report.test().sensed().provenance().model())
                .isEqualTo(ActivityModel.shipped().version());
        assertThat(ReportContent.of(report).warnings())
                .anyMatch(warning -> warning.contains(chosen + " could not be used"));
        assertThat(registry().catalogue().card(chosen).unreadable()).isTrue();
    }

    @Test
    void aWristAddsTheHandsAndChangesNothingInTheRecord() {
        List<Signal> blocks = new ArrayList<>(List.of(Shaken.signal(Placement.WRIST, 1, 16, 0.01, 6)));
        WALK.recording().play(blocks::add);
        SteppedWalk walk = start(Recording.of(blocks));

        Motion.Doing doing = doingAt(walk, 10);
        assertThat(doing.legs()).isEqualTo("walking");
        assertThat(doing.hands()).isNotNull();
        assertThat(finish(walk).test().sensed())
                .usingRecursiveComparison()
                .ignoringFields("provenance.samplesSha256")
                .isEqualTo(finish(start(WALK.recording())).test().sensed());
    }
}
