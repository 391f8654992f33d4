package health.corridor.app;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.core.Timing;
import health.corridor.drivers.testing.Needs;
import health.corridor.drivers.testing.Waiting;
import health.corridor.testing.OneAtTheScreen;
import health.corridor.testing.Processes;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The window as a user starts it, in a process of its own. */
@ExtendWith(OneAtTheScreen.class)
class WindowProcessTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void endingOrKillingCorridorEndsItsWindowAndFreesTheFolder(boolean killed, @TempDir Path folder)
            throws IOException {
        Needs.screen();
        Process corridor = Processes.start(Main.class, "--data", folder.toString());
        try {
            Waiting.until("the folder is taken", () -> Files.exists(folder.resolve("lock")));
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(500)); // the file is made just before it is locked
            assertThat(corridor.children()).as("the window's process").hasSize(1);

            assertThat(
                            killed
                                    ? corridor.toHandle().destroyForcibly()
                                    : corridor.toHandle().destroy())
                    .isTrue();

            Waiting.until("the folder is free", () -> free(folder));
        } finally {
            corridor.destroyForcibly();
        }
    }

    private static boolean free(Path folder) {
        try {
            FrontDoor.open(folder, Timing.system()).close();
            return true;
        } catch (Refusal inUse) {
            return false;
        }
    }

    @Test
    void aRefusalComesBackAsTheExitStatus(@TempDir Path folder) throws IOException, InterruptedException {
        Needs.screen();
        assertThat(Processes.start(
                                List.of("-Dcorridor.noticeS=1"),
                                Main.class,
                                "--data",
                                Files.createFile(folder.resolve("a file")).toString())
                        .waitFor())
                .isEqualTo(1);
    }
}
