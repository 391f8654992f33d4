package health.corridor.benchmark;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Restorer;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Timing;
import health.corridor.store.Headway;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.logging.LogManager;

/**
 * Times a backup, a restore and a change of key on a large clinic, such as {@link YearBenchmark} leaves. The
 * arguments are its folder and an empty one.
 */
public final class BackupBenchmark {
    private static final char[] PASSWORD = TestClinic.PASSWORD.toCharArray();

    private BackupBenchmark() {}

    public static void main(String[] args) throws IOException {
        LogManager.getLogManager().reset();
        Path clinic = Path.of(args[0]);
        Path backup = Files.createDirectories(Path.of(args[1])).resolve("backup");
        Path restored = backup.resolveSibling("restored");
        try (FrontDoor door = FrontDoor.open(clinic, Timing.system());
                Session session = door.signIn(TestClinic.USER, PASSWORD)) {
            System.out.printf("database: %d MB%n", Files.size(clinic.resolve("records.mv.db")) / 1_000_000);
            time("backup", backup, () -> Clinic.of(session).backups().write(backup, Progress.NONE));
        }
        Path database = restored.resolve("records.mv.db");
        try (FrontDoor door = FrontDoor.open(restored, Timing.system())) {
            Restorer.Claim claim = Restorer.Claim.user(TestClinic.USER, PASSWORD);
            time("restore", database, () -> door.restorer().restore(backup, claim, false, Progress.NONE));
            try (Session session = door.signIn(TestClinic.USER, PASSWORD)) {
                time(
                        "new key",
                        database,
                        () -> session.vault().rotate(Set.of("user." + TestClinic.USER), Headway.NONE));
            }
        }
    }

    private static void time(String what, Path result, Runnable work) throws IOException {
        long beganNs = System.nanoTime();
        work.run();
        System.out.printf(
                "%s: %d s, %d MB%n",
                what, Duration.ofNanos(System.nanoTime() - beganNs).toSeconds(), Files.size(result) / 1_000_000);
    }
}
