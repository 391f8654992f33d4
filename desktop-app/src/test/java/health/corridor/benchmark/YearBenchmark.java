package health.corridor.benchmark;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.alerts.Worklist;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.walktest.RecordedWalk;
import health.corridor.testing.Processes;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.logging.LogManager;
import java.util.stream.Stream;

/**
 * {@code DIR TESTS [N]} fills a clinic with six-minute tests of two insoles and an oximeter, then weighs it and times its
 * opening against an empty one's. One test in N is saved every 0.75 s, as at the bedside, and the others get the same
 * rows in one commit, which is quicker. With {@code DIR} alone it measures what an earlier run left.
 */
public final class YearBenchmark {
    private static final int TESTS_A_DAY = 8;
    private static final int TESTS_TO_A_KILL = 400;
    private static final int OPENINGS = 7;

    private YearBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        LogManager.getLogManager().reset();
        Path empty = Path.of(args[0], "empty");
        Path busy = Path.of(args[0], "busy");
        if (args.length > 1) {
            new TestClinic(empty).close();
            new TestClinic(busy).close();
            fill(busy, Integer.parseInt(args[1]), args.length > 2 ? args[2] : "1");
        }
        weigh(busy);
        List<Double> emptyS = new ArrayList<>();
        List<Double> busyS = new ArrayList<>();
        for (int i = 0; i < OPENINGS; i++) {
            emptyS.add(openingS(empty));
            busyS.add(openingS(busy));
        }
        System.out.printf(Locale.ROOT, "opens in %.2f s; empty, in %.2f s%n", median(busyS), median(emptyS));
    }

    /** Each process is killed with its last day still signed in, but for the last. */
    private static void fill(Path folder, int tests, String oneIn) throws IOException, InterruptedException {
        for (int done = 0; done < tests; done += TESTS_TO_A_KILL) {
            int until = Math.min(tests, done + TESTS_TO_A_KILL);
            Process filling = Processes.builder(
                            List.of(), Filling.class, folder.toString(), "" + done, "" + until, oneIn)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            if (filling.inputReader().readLine() == null) {
                throw new IllegalStateException("The filling failed");
            }
            filling.destroyForcibly().waitFor();
            System.out.printf(Locale.ROOT, "%d tests: %.1f MB%n", until, megabytes(folder));
        }
    }

    private static void weigh(Path folder) throws IOException {
        double samplesMb;
        try (FrontDoor door = FrontDoor.open(folder, Timing.system());
                Session session = signIn(door)) {
            samplesMb = session.gate()
                    .glance(
                            Action.VIEW_WALKS,
                            work -> work.sql()
                                    .select("SELECT SUM(OCTET_LENGTH(samples)) / 1e6 FROM walk_chunk")
                                    .mapTo(Double.class)
                                    .one());
        }
        double folderMb = megabytes(folder);
        System.out.printf(
                Locale.ROOT, "%.1f MB for %.1f MB of samples: %.2f times%n", folderMb, samplesMb, folderMb / samplesMb);
    }

    private static double megabytes(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.mapToLong(file -> file.toFile().length()).sum() / 1e6;
        }
    }

    private static double openingS(Path folder) throws IOException, InterruptedException {
        Process opening = Processes.start(List.of("-XX:TieredStopAtLevel=1"), Opening.class, folder.toString());
        double seconds = Double.parseDouble(opening.inputReader().readLine());
        opening.waitFor();
        return seconds;
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static Session signIn(FrontDoor door) {
        return door.signIn(TestClinic.USER, TestClinic.PASSWORD.toCharArray());
    }

    /** Signs in, reads what the first screens show, and prints how long that took. */
    static final class Opening {
        private Opening() {}

        public static void main(String[] args) {
            long beganNs = System.nanoTime();
            try (FrontDoor door = FrontDoor.open(Path.of(args[0]), Timing.system());
                    Session session = signIn(door)) {
                Clinic clinic = Clinic.of(session);
                clinic.alerts().worklist(Worklist.View.URGENT, false, 200);
                clinic.walkTests().unfinished();
                clinic.patients().search("");
                System.out.println((System.nanoTime() - beganNs) / 1e9);
            }
        }
    }

    /** Adds tests, four to a patient on average, and signs out after each day's. Then it waits to be killed. */
    static final class Filling {
        private Filling() {}

        public static void main(String[] args) throws IOException {
            LogManager.getLogManager().reset();
            int from = Integer.parseInt(args[1]);
            Random random = new Random(from);
            FrontDoor door = FrontDoor.open(Path.of(args[0]), Timing.system());
            Session session = signIn(door);
            List<Patient> patients = new ArrayList<>(List.of(add(session)));
            RecordedWalk walk = new RecordedWalk(session, patients.get(0), from);
            UUID repeated = null;
            for (int test = from + 1; test < Integer.parseInt(args[2]); test++) {
                if (test % TESTS_A_DAY == 0) {
                    session.close();
                    session = signIn(door);
                }
                if (test % 4 == 0) {
                    patients.add(add(session));
                }
                PatientId patient =
                        patients.get(random.nextInt(patients.size())).id();
                if (repeated == null || test % Integer.parseInt(args[3]) == 0) {
                    repeated = walk.repeat(session, patient);
                } else {
                    walk.copy(session, patient, repeated);
                }
            }
            System.out.println("done");
            System.in.read();
        }

        private static Patient add(Session session) {
            Form details = TestClinic.PATIENT.with("simulated", true).with("recordNumber", UUID.randomUUID());
            return Clinic.of(session).patients().add(details);
        }
    }
}
