package health.corridor.drivers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.drivers.file.RecordingWriter;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulation;
import health.corridor.drivers.source.Simulator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example is taken from the manual, so that the two cannot part. */
class LibraryExampleTest {
    @TempDir
    Path folder;

    @Test
    void theManualsExampleCompilesAndMeasuresAWalk() throws IOException, ReflectiveOperationException {
        String example = Files.readString(Path.of("../docs/libraries.md"))
                .split("```java\n")[1]
                .split("```")[0];
        Path source = Files.writeString(folder.resolve("Example.java"), example);
        String[] options = {"-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()};
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, options))
                .as("javac's exit status")
                .isZero();

        Simulation walk = Simulator.record(Scenario.seeded(1), 15);
        RecordingWriter.write(folder.resolve("walk"), walk.recording(), List.of(), RecordingMetadata.empty());
        List<String> lines = run(folder.resolve("walk").toString());

        assertThat(lines.get(0)).matches("\\d+ steps");
        assertThat(Double.parseDouble(lines.get(1).replace(" m", "")))
                .isCloseTo(walk.walkedM(15), withinPercentage(10));
        assertThat(lines).anyMatch(line -> line.startsWith("walking from "));
    }

    private List<String> run(String... args) throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream usual = System.out;
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            System.setOut(new PrintStream(printed, true, UTF_8));
            loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object) args);
        } finally {
            System.setOut(usual);
        }
        return printed.toString(UTF_8).lines().toList();
    }
}
