package health.corridor.mishaps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Restorer;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.demo.SteppedWalk;
import health.corridor.clinic.walktest.log.StopReason;
import health.corridor.store.Headway;
import health.corridor.testing.Folders;
import health.corridor.testing.TestClinic;
import health.corridor.text.Failures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.IntConsumer;
import java.util.logging.LogManager;

/**
 * Works on a disk that fills up and a folder that is read-only, and prints {@code survived} if nothing is lost. With
 * {@code DIR} it has Linux limit the size of this process's files. With {@code DIR fill} it really fills that disk, which
 * should be a tmpfs of 32 MB. Root must run it without the capability {@code dac_override}.
 */
final class BadDisk {
    private static final int MOST_TRIES = 200;

    private final Path home;
    private final boolean fill;

    private BadDisk(Path home, boolean fill) {
        this.home = home;
        this.fill = fill;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        LogManager.getLogManager().reset();
        BadDisk disk = new BadDisk(Path.of(args[0]), args.length > 1);
        Path folder = disk.home.resolve("clinic");
        try (FrontDoor door = Chores.door(folder)) {
            disk.untilFull(attempt -> door.setUp(TestClinic.OWNER, TestClinic.PASSWORD.toCharArray()));
            door.setUp(TestClinic.OWNER, TestClinic.PASSWORD.toCharArray());
            try (Session session = Chores.signIn(door)) {
                disk.walk(session);
                disk.importTables(session);
                disk.copy(session);
            }
            disk.untilFull(attempt -> Chores.signIn(door).close());
        }
        for (Path locked : List.of(folder, folder.resolve("lock"), folder.resolve("records.mv.db"))) {
            readOnly(folder, locked);
        }
        try (FrontDoor door = Chores.door(folder);
                Session session = Chores.signIn(door)) {
            assertThat(Chores.count(session, "walk_test WHERE stage = 'SAVED'")).isOne();
            assertThat(Clinic.of(session).staff().verifyAudit()).isPositive();
        }
        System.out.println("survived");
    }

    private void walk(Session session) throws IOException, InterruptedException {
        SteppedWalk walk = Chores.startWalk(session, Chores.addPatient(session));
        walk.at(5);
        room(false);
        int failed = 0;
        for (double timeS = 5; timeS < 25 && failed < 3; timeS += 0.05) {
            double nowS = timeS;
            Throwable failure = catchThrowable(() -> walk.at(nowS));
            if (failure != null) {
                failed++;
                assertThat(Failures.sentence(failure)).contains("is full");
                assertThat(walk.walk().trouble()).contains("not being saved");
            }
        }
        assertThat(failed).isEqualTo(3);
        room(true);
        walk.at(Chores.WALK_S).stop(StopReason.OTHER);
        assertThat(walk.walk().trouble()).doesNotContain("not being saved");
        UUID id = walk.save(TestClinic.form("partialM", 20)).test().id();
        Chores.assertSamples(session, id, Chores.WALK_S);
    }

    private void importTables(Session session) throws IOException, InterruptedException {
        List<Path> tables = new ArrayList<>();
        for (int i = 0; i < (fill ? 10 : 1); i++) {
            tables.add(Chores.table(home.resolve(i + ".csv"), "T" + i));
        }
        int refused = untilFull(attempt -> Chores.importSymptoms(session, tables.get(attempt)));
        assertThat(Chores.count(session, "assessment")).isEqualTo(refused * Chores.IMPORTED_ROWS);
        Chores.importSymptoms(session, tables.get(refused));
        assertThat(Chores.importedRows(session, "T" + refused)).isEqualTo(Chores.IMPORTED_ROWS);
    }

    /** The earlier backup of the same name, and the old key, must outlast the attempts. */
    private void copy(Session session) throws IOException, InterruptedException {
        Path backup = Files.createDirectory(home.resolve("copies")).resolve("copy.corridor-backup");
        Clinic.of(session).backups().write(backup, Progress.NONE);
        untilFull(attempt -> session.vault().backUp(backup, TestClinic.TODAY.toOffsetDateTime(), Headway.NONE));
        assertThat(Folders.walk(backup.getParent())).containsExactly(backup.getParent(), backup);
        Restorer.check(backup, Chores.claim(), Progress.NONE);
        untilFull(attempt -> Chores.rotateKey(session));
        Chores.addPatient(session);
    }

    private static void readOnly(Path folder, Path locked) throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve("records.mv.db"));
        var permissions = Files.getPosixFilePermissions(locked);
        Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("r-x------"));
        assertThat(catchThrowable(() -> Chores.signInOnce(folder))).hasMessageContaining("you may write");
        Files.setPosixFilePermissions(locked, permissions);
        assertThat(folder.resolve("records.mv.db")).hasBinaryContent(before);
    }

    /** Repeats work until the room inside the file is used up too, then makes room. Returns the attempt that failed. */
    private int untilFull(IntConsumer work) throws IOException, InterruptedException {
        room(false);
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            try {
                work.accept(attempt);
            } catch (RuntimeException e) {
                assertThat(Failures.sentence(e)).containsAnyOf("is full", "has room");
                room(true);
                return attempt;
            }
        }
        throw new AssertionError("The disk never filled");
    }

    private void room(boolean wanted) throws IOException, InterruptedException {
        Path ballast = home.resolve("ballast");
        if (!fill) {
            String limit = "--fsize=" + (wanted ? "unlimited" : "40000") + ":";
            String self = "--pid=" + ProcessHandle.current().pid();
            assertThat(new ProcessBuilder("prlimit", self, limit).start().waitFor())
                    .isZero();
        } else if (wanted) {
            Files.delete(ballast);
        } else {
            try (OutputStream out = Files.newOutputStream(ballast)) {
                long free = home.toFile().getUsableSpace();
                assertThat(free).as("the room on a disk that is for filling").isLessThan(64 << 20);
                out.write(new byte[(int) free - 20_000]);
            }
        }
    }
}
