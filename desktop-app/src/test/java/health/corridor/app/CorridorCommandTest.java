package health.corridor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.cli.Console;
import health.corridor.cli.records.TerminalDemo;
import health.corridor.testing.Pdfs;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CorridorCommandTest {
    private static final Map<String, String> SIGNED_IN =
            Map.of("CORRIDOR_USER", "ana", "CORRIDOR_PASSWORD", "a long password");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(Map<String, String> environment, String... args) {
        return Console.run(
                new CorridorCommand(environment).commandLineFor(args),
                new PrintWriter(out),
                new PrintWriter(err),
                args);
    }

    @Test
    void everyCommandHasHelpAndWrongUsageIsStatusTwo() {
        assertThat(run(Map.of(), "--help")).isZero();
        assertThat(out.toString()).contains("classify", "walk", "--demo");
        for (String command : new CorridorCommand(Map.of())
                .commandLineFor("--help")
                .getSubcommands()
                .keySet()) {
            assertThat(run(Map.of(), command, "--help")).isZero();
            assertThat(out.toString()).contains("Usage: corridor " + command);
            assertThat(run(Map.of(), command, "--no-such-option")).isEqualTo(2);
        }
    }

    @Test
    void initMakesAClinicWhoseAuditLogVerifies() {
        assertThat(run(SIGNED_IN, "init", "--data", folder.toString())).isZero();
        assertThat(out.toString()).matches("(\\w{4}-){7}\\w{4}\\R");

        assertThat(run(SIGNED_IN, "audit", "verify", "--data", folder.toString()))
                .isZero();
        assertThat(run(SIGNED_IN, "--data", folder.toString(), "audit", "verify"))
                .isZero();
        assertThat(out.toString()).contains("intact: 2 entries", "intact: 4 entries");

        assertThat(run(SIGNED_IN, "init", "--data", folder.toString())).isEqualTo(1);
        assertThat(err.toString()).contains("already holds a clinic").doesNotContain("Exception");
    }

    @Test
    void theDemoLeavesARealClinicAlone() {
        new TestClinic(folder).close();
        assertThatThrownBy(() -> TerminalDemo.run(folder, folder, new PrintWriter(out), new PrintWriter(err)))
                .hasMessageContaining("not the demo");
    }

    @Test
    void theTerminalDemoWalksAndWritesItsPdf(@TempDir Path reports) throws IOException {
        TerminalDemo.run(folder, reports, new PrintWriter(out), new PrintWriter(err));

        assertThat(err.toString()).containsPattern("3:00 +Walking .*halfway done");
        Path pdf = reports.toFile().listFiles()[0].toPath();
        assertThat(out.toString()).contains(pdf.toString());
        assertThat(Pdfs.onePage(Files.readAllBytes(pdf)))
                .contains("Ada Example", "SIMULATED DATA", "by foot trajectory", "Change since", "(Breathless)");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheWindowSaysSo() {
        assertThat(run(Map.of(), "--data", folder.toString())).isEqualTo(1);
        assertThat(err.toString()).startsWith("There is no display");
    }

    @Test
    void aMissingLibraryIsNamedWithItsPackage() throws IOException {
        Files.createFile(folder.resolve("libgtk-3.so.0"));
        assertThatThrownBy(() -> Display.requireLibraries(List.of(folder)))
                .hasMessageContaining("apt install libxtst6")
                .hasMessageNotContaining("gtk");
    }
}
