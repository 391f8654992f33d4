package health.corridor.benchmark;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.walktest.WalkTests;
import health.corridor.clinic.walktest.live.Bedside;
import health.corridor.clinic.walktest.live.Playback;
import health.corridor.clinic.walktest.live.SensorView;
import health.corridor.clinic.walktest.live.Tally;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulator;
import health.corridor.testing.Processes;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Random;
import java.util.logging.LogManager;

/** Kills a walk test on the real clock at random moments, and measures how much of it is gone. */
public final class KillBenchmark {
    private static final int KILLS = 20;

    private KillBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        LogManager.getLogManager().reset();
        Random random = new Random(1);
        DoubleSummaryStatistics lostS = new DoubleSummaryStatistics();
        for (int kill = 0; kill < KILLS; kill++) {
            Path folder = Files.createTempDirectory("corridor-kill");
            double killAtS = 3 + 4 * random.nextDouble();
            Process walking = Processes.start(Walking.class, folder.toString());
            double reachedS = walking.inputReader()
                    .lines()
                    .mapToDouble(Double::parseDouble)
                    .filter(timeS -> timeS >= killAtS)
                    .findFirst()
                    .orElseThrow();
            walking.destroyForcibly().waitFor();
            lostS.accept(reachedS - keptS(folder));
        }
        System.out.printf(
                Locale.ROOT, "%d kills: mean loss %.2f s, worst %.2f s%n", KILLS, lostS.getAverage(), lostS.getMax());
    }

    /** The time up to which the clock and every sensor's samples came back. */
    private static double keptS(Path folder) {
        try (FrontDoor door = FrontDoor.open(folder, Timing.system());
                Session session = door.signIn(TestClinic.USER, TestClinic.PASSWORD.toCharArray())) {
            WalkTests tests = Clinic.of(session).walkTests();
            Playback kept = tests.replay(tests.unfinished().get(0).test().id());
            return kept.frameAt(kept.durationS()).sensors().stream()
                    .map(SensorView::recent)
                    .mapToDouble(samples -> samples.timesS()[samples.size() - 1])
                    .reduce(kept.durationS(), Math::min);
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
