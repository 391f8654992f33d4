package health.corridor.mishaps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A short run of {@code CrashBenchmark}. What must survive is asserted in {@link Aftermath}. */
@DisabledOnOs(OS.WINDOWS)
class KillsTest {
    @ParameterizedTest
    @EnumSource(names = {"WALK", "IMPORT", "BACKUP", "UPGRADE"})
    void aKillLosesNothingThatWasAcknowledged(Kills.Work work, @TempDir Path scratch)
            throws IOException, InterruptedException {
        assertThat(new Kills(scratch, work.ordinal(), 900).during(work, 1).inside())
                .isOne();
    }
}
