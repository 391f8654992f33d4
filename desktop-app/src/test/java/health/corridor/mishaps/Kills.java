package health.corridor.mishaps;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.store.StoredRows;
import health.corridor.testing.Folders;
import health.corridor.testing.Processes;
import health.corridor.testing.TestClinic;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Sends SIGKILL to processes at work, at seeded moments, and checks what each leaves. */
public final class Kills {
    private static final int KILLED = 128 + 9;
    private static final int KILLS_TO_A_FOLDER = 10;
    private static final List<Integer> FORMATS = List.of(5, 1, 6, 8);

    private final Path scratch;
    private final Random random;
    private final int withinMs;

    /** What the process is doing. */
    public enum Work {
        WALK,
        IMPORT,
        BACKUP,
        UPGRADE,
        RESTORE,
        NEW_KEY
    }

    /**
     * What was survived.
     *
     * @param between the further kills that fell between two rounds of the work, which are checked as well
     */
    public record Count(int inside, int between, int acknowledged) {}

    /** Kills that come up to this long after the work first begins. */
    public Kills(Path scratch, long seed, int withinMs) {
        this.scratch = scratch;
        this.random = new Random(seed);
        this.withinMs = withinMs;
    }

    /** Kills until this many have landed inside the work. A folder takes several, one after another. */
    public Count during(Work work, int wanted) throws IOException, InterruptedException {
        Path home = scratch.resolve(work.name());
        int inside = 0;
        int acknowledged = 0;
        int kills = 0;
        for (; inside < wanted; kills++) {
            if (kills % KILLS_TO_A_FOLDER == 0) {
                prepare(work, home, kills / KILLS_TO_A_FOLDER);
            }
            Aftermath aftermath = new Aftermath(home, kill(work, home));
            aftermath.check(work);
            inside += aftermath.inside() ? 1 : 0;
            acknowledged += aftermath.acknowledged();
        }
        Folders.delete(home);
        return new Count(inside, kills - inside, acknowledged);
    }

    private static void prepare(Work work, Path home, int number) throws IOException {
        if (Files.exists(home)) {
            Folders.delete(home);
        }
        if (work == Work.UPGRADE) {
            StoredRows.copyFixture(FORMATS.get(number % FORMATS.size()), home.resolve("earlier"));
            StoredRows.open(
                    home.resolve("earlier"),
                    database -> database.transact(
                            sql -> sql.execute(
                                    "INSERT INTO staff SELECT RANDOM_UUID(), 'user' || X, 'User', 'CLINICIAN' FROM SYSTEM_RANGE(1, 2000)")));
            return;
        }
        try (TestClinic records = new TestClinic(home.resolve("clinic"))) {
            if (work != Work.WALK && work != Work.IMPORT) {
                Chores.importSymptoms(records.session, Chores.table(home.resolve("table.csv"), "first"));
            }
        }
    }

    private List<String> kill(Work work, Path home) throws IOException, InterruptedException {
        Path errors = home.resolve("errors");
        Process victim = Processes.builder(
                        Processes.QUICK,
                        Victim.class,
                        work.name(),
                        home.toString(),
                        String.valueOf(ProcessHandle.current().pid()))
                .redirectError(errors.toFile())
                .start();
        List<String> said = new ArrayList<>();
        try (BufferedReader lines = victim.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("begin") && said.stream().noneMatch(earlier -> earlier.startsWith("begin"))) {
                    // Through the handle, since the process itself would also close the pipe on its last lines.
                    CompletableFuture.delayedExecutor(random.nextInt(withinMs * 1000), TimeUnit.MICROSECONDS)
                            .execute(victim.toHandle()::destroyForcibly);
                }
                said.add(line);
            }
        } finally {
            victim.destroyForcibly();
        }
        assertThat(victim.waitFor()).as(Files.readString(errors)).isEqualTo(KILLED);
        assertThat(errors).isEmptyFile();
        return said;
    }
}
