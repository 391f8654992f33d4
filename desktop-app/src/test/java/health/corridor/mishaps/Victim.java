package health.corridor.mishaps;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.demo.SteppedWalk;
import health.corridor.clinic.walktest.RecordedWalk;
import health.corridor.clinic.walktest.log.StopReason;
import health.corridor.testing.Folders;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.LogManager;

/**
 * A process that does one kind of work over and over until it is killed. It prints {@code begin} and {@code end} around
 * each round, and a line for each write as soon as that is acknowledged.
 */
final class Victim {
    private static final long PATIENT_EVERY_NS = 40_000_000;

    private final Path home;
    private final FrontDoor door;
    private volatile boolean working;

    private Victim(Path home, FrontDoor door) {
        this.home = home;
        this.door = door;
    }

    public static void main(String[] args) throws IOException {
        LogManager.getLogManager().reset();
        Kills.Work work = Kills.Work.valueOf(args[0]);
        Path home = Path.of(args[1]);
        try (FrontDoor door = Chores.door(home.resolve("clinic"))) {
            Victim victim = new Victim(home, door);
            while (ProcessHandle.current().parent().orElseThrow().pid() == Long.parseLong(args[2])) {
                victim.round(work, UUID.randomUUID().toString());
            }
        }
    }

    private void round(Kills.Work work, String name) throws IOException {
        if (work == Kills.Work.UPGRADE) {
            upgrade(name);
            return;
        }
        Path backup = Files.createDirectories(home.resolve("copies")).resolve("latest.corridor-backup");
        Session session = Chores.signIn(door);
        Clinic clinic = Clinic.of(session);
        switch (work) {
            case WALK -> walk(session);
            case IMPORT -> {
                Path table = Chores.table(home.resolve("table.csv"), name);
                amidOtherWrites(session, name, () -> Chores.importSymptoms(session, table));
            }
            case BACKUP -> amidOtherWrites(session, name, () -> clinic.backups().write(backup, Progress.NONE));
            case NEW_KEY -> amidOtherWrites(session, name, () -> Chores.rotateKey(session));
            default -> {
                addPatient(session);
                clinic.backups().write(backup, Progress.NONE);
                session.close();
                say("begin", name);
                door.restorer().restore(backup, Chores.claim(), true, Progress.NONE);
                say("end", name);
            }
        }
        session.close();
    }

    private static void walk(Session session) {
        SteppedWalk walk = Chores.startWalk(session, Chores.addPatient(session));
        UUID id = walk.walk().start().id();
        say("begin", id);
        for (double timeS = RecordedWalk.SAVE_S; timeS < Chores.WALK_S; timeS += RecordedWalk.SAVE_S) {
            walk.at(timeS);
            say(
                    "walked",
                    id + " " + timeS + " " + walk.walk().frame().log().events().size());
        }
        walk.at(Chores.WALK_S).stop(StopReason.OTHER);
        walk.save(TestClinic.form("partialM", 20));
        say("saved", id);
        session.close(); // which moves chunks about, so it is worth being killed in
        say("end", id);
    }

    private void upgrade(String name) throws IOException {
        Path folder = Folders.copy(home.resolve("earlier"), home.resolve(name));
        say("begin", name);
        Chores.signInOnce(folder);
        say("end", name);
    }

    /** Each of these commits also takes to the disk whatever the work has done so far. */
    private void amidOtherWrites(Session session, String name, Runnable work) {
        addPatient(session);
        working = true;
        CompletableFuture<Void> others = CompletableFuture.runAsync(() -> {
            while (working) {
                addPatient(session);
                LockSupport.parkNanos(PATIENT_EVERY_NS);
            }
        });
        say("begin", name);
        work.run();
        say("end", name);
        working = false;
        others.join();
    }

    private static void addPatient(Session session) {
        say("patient", Chores.addPatient(session).id().value());
    }

    private static void say(String word, Object detail) {
        System.out.println(word + " " + detail);
    }
}
