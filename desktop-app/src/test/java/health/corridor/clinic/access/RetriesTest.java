package health.corridor.clinic.access;

import static health.corridor.testing.TestClinic.TODAY;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.store.DataFolder;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetriesTest {
    private static final long YEAR_MS = Duration.ofDays(365).toMillis();

    private DataFolder folder;
    private long wallMs = TODAY.toInstant().toEpochMilli();
    private long uptimeMs = 1_000_000;

    @BeforeEach
    void takeAFolder(@TempDir Path path) {
        folder = DataFolder.open(path);
    }

    @AfterEach
    void leaveIt() {
        folder.close();
    }

    @Test
    void fourFailuresAreFreeAndThenTheWaitDoublesUpToFiveMinutes() {
        List<String> waits = new ArrayList<>();
        for (int i = 0; i < 80; i++) {
            waits.add(attempt(1, false).replaceAll(".*wrong\\.( Wait )?| before.*", ""));
            pass(i < 4 ? 0 : 300_000);
        }
        assertThat(waits)
                .startsWith(
                        "",
                        "",
                        "",
                        "",
                        "5 seconds",
                        "10 seconds",
                        "20 seconds",
                        "40 seconds",
                        "80 seconds",
                        "3 minutes",
                        "5 minutes")
                .endsWith("5 minutes");
        assertThat(attempt(1, true)).isEqualTo("in");
        assertThat(attempt(1, false)).doesNotContain("Wait");
    }

    @Test
    void whileAWaitRunsNothingIsCheckedAndNobodyElseWaits() {
        earnAWait();
        pass(4_500);
        assertThat(attempt(1, true)).endsWith("Try again in 1 second.");
        assertThat(attempt(2, true)).isEqualTo("in");
        assertThat(attempt(1, true)).contains("Try again");
        pass(500);
        assertThat(attempt(1, true)).isEqualTo("in");
    }

    @ParameterizedTest
    @CsvSource({"1, false", "-1, false", "-1, true", "0, true"})
    void neitherAChangedDateNorARebootChangesTheWait(int years, boolean rebooted) {
        earnAWait();
        wallMs += years * YEAR_MS;
        uptimeMs = rebooted ? 0 : uptimeMs;
        assertThat(attempt(1, true)).endsWith("5 seconds.");
        pass(5_000);
        assertThat(attempt(1, true)).isEqualTo("in");
    }

    @Test
    void aDamagedFileLocksNobodyOut() {
        folder.write("retries", "\0\0\n1 99999999999999999999 1 1\n1 9");
        assertThat(attempt(1, true)).isEqualTo("in");
    }

    private void earnAWait() {
        IntStream.range(0, 5).forEach(i -> attempt(1, false));
    }

    private void pass(long ms) {
        wallMs += ms;
        uptimeMs += ms;
    }

    /** Each attempt is made as by a process that has just started. */
    private String attempt(int counter, boolean right) {
        Retries retries =
                new Retries(folder, Clock.fixed(Instant.ofEpochMilli(wallMs), ZoneOffset.UTC), () -> uptimeMs);
        try {
            return retries.attempt(
                    counter,
                    "password",
                    "access.wrongPassword",
                    () -> Optional.of("in").filter(in -> right));
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }
}
