package health.corridor.benchmark;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.live.Recorder;
import health.corridor.clinic.studio.live.Take;
import health.corridor.clinic.walktest.WalkTests;
import health.corridor.clinic.walktest.live.Bedside;
import health.corridor.clinic.walktest.live.Playback;
import health.corridor.clinic.walktest.live.SensorView;
import health.corridor.clinic.walktest.live.Tally;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulator;
import health.corridor.testing.Processes;
import health.corridor.testing.Studied;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.logging.LogManager;

/**
 * Kills a walk test on the real clock at random moments, and measures how much of it is gone. With the argument {@code
 * study} it kills a participant's recording instead.
 */
public final class KillBenchmark {
    private static final int KILLS = 20;

    private KillBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        LogManager.getLogManager().reset();
        boolean study = List.of(args).contains("study");
        Random random = new Random(1);
        DoubleSummaryStatistics lostS = new DoubleSummaryStatistics();
        for (int kill = 0; kill < KILLS; kill++) {
            Path folder = Files.createTempDirectory("corridor-kill");
            double killAtS = 3 + 4 * random.nextDouble();
            Process walking = Processes.start(study ? Studying.class : Walking.class, folder.toString());
            double reachedS = walking.inputReader()
                    .lines()
                    .mapToDouble(Double::parseDouble)
                    .filter(timeS -> timeS >= killAtS)
                    .findFirst()
                    .orElseThrow();
            walking.destroyForcibly().waitFor();
            lostS.accept(reachedS - keptS(folder, study));
        }
        System.out.printf(
                Locale.ROOT, "%d kills: mean loss %.2f s, worst %.2f s%n", KILLS, lostS.getAverage(), lostS.getMax());
    }

    /** The time up to which the clock and every sensor's samples came back. */
    private static double keptS(Path folder, boolean study) {
        try (FrontDoor door = FrontDoor.open(folder, Timing.system());
                Session session = door.signIn(TestClinic.USER, TestClinic.PASSWORD.toCharArray())) {
            if (study) {
                return keptS(Clinic.of(session).studio());
            }
            WalkTests tests = Clinic.of(session).walkTests();
            Playback kept = tests.replay(tests.unfinished().get(0).test().id());
            return kept.frameAt(kept.durationS()).sensors().stream()
                    .map(SensorView::recent)
                    .mapToDouble(samples -> samples.timesS()[samples.size() - 1])
                    .reduce(kept.durationS(), Math::min);
        }
    }

    private static double keptS(Studio studio) {
        UUID id = studio.recordings()
                .ofStudy(studio.studies().all().get(0).id())
                .get(0)
                .id();
        Map<Placement, Double> lastS = new EnumMap<>(Placement.class);
        studio.recordings().open(id).play(block -> lastS.put(block.placement(), block.timesS()[block.size() - 1]));
        return Math.min(
                Collections.min(lastS.values()),
                studio.recordings().labels(id).plain().get(0).endS());
    }

    /** Records under one label, and keeps printing the time on its clock. */
    static final class Studying {
        private Studying() {}

        public static void main(String[] args) throws InterruptedException {
            Clinic clinic = new TestClinic(Path.of(args[0])).clinic;
            Recorder recorder = new Recorder(
                    clinic.studio().recordings(),
                    clinic.timing(),
                    Simulator.of(Scenario.seeded(1)),
                    ActivityModel.allShipped());
            recorder.runInBackground();
            Take take = recorder.start(
                    Studied.participant(clinic, Studied.study(clinic)).id(), "Killed", Purpose.STUDY, null);
            take.label("legs", "walking");
            while (take.trouble().isEmpty()) {
                System.out.println(take.elapsedS());
                Thread.sleep(10);
            }
        }
    }

    /** Walks, and keeps printing the time on its clock. */
    static final class Walking {
        private Walking() {}

        public static void main(String[] args) throws InterruptedException {
            TestClinic records = new TestClinic(Path.of(args[0]));
            Bedside bedside = records.clinic
                    .walkTests()
                    .attend(records.addPractice(Form.EMPTY).id(), Simulator.of(Scenario.seeded(1)), 1);
            bedside.runInBackground();
            Tally tally = bedside.start(TestClinic.SETUP).tally();
            while (!tally.ended()) {
                System.out.println(tally.elapsedS());
                Thread.sleep(10);
            }
        }
    }
}
