package health.corridor.mishaps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.testing.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class BadDiskTest {
    @Test
    void aFullDiskAndAReadOnlyFolderGetASentenceAndLoseNothing(@TempDir Path folder) throws IOException {
        ProcessBuilder trial = Processes.builder(Processes.QUICK, BadDisk.class, folder.toString());
        if (System.getProperty("user.name").equals("root")) {
            trial.command().addAll(0, List.of("setpriv", "--bounding-set=-dac_override")); // so that permissions count
        }

        byte[] output = trial.redirectErrorStream(true).start().getInputStream().readAllBytes();

        assertThat(new String(output, UTF_8)).isEqualTo("survived\n");
    }
}
