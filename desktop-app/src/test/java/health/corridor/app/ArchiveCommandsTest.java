package health.corridor.app;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.cli.Console;
import health.corridor.clinic.core.Form;
import health.corridor.testing.TestClinic;
import health.corridor.testing.Zips;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    @Test
    void theResearchExportIsWrittenAndAnUnknownNumberLeavesItWhole() throws IOException {
        try (TestClinic records = new TestClinic(folder.resolve("data"))) {
            records.addPractice(Form.EMPTY);
            records.addPractice(Form.EMPTY);
        }
        String file = folder.resolve("out.ZIP").toString();

        assertThat(export("research", "--patient", "t-2", "--out", file)).isZero();
        assertThat(export("record", "--patient", "T-9", "--out", file)).isOne();

        assertThat(Zips.table(Zips.read(Path.of(file)), "people.csv")).hasSize(1);
        assertThat(err.toString())
                .contains("People exported: 1.", "SIMULATED", "No patient has the record number T-9.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "record,--out,a.zip",
                "record,--patient,T-1,--out,a.csv",
                "research,--patient, ,--out,a.zip",
                "research,--group, ,--out,a.zip",
                "research,--group,A,--patient,T-1,--out,a.zip"
            })
    void wrongUsageIsStatusTwo(String options) {
        assertThat(export(options.split(","))).isEqualTo(2);
    }

    private int export(String... options) {
        String[] args = Stream.concat(
                        Stream.of("export", "--data", folder.resolve("data").toString()), Stream.of(options))
                .toArray(String[]::new);
        Map<String, String> user = Map.of("CORRIDOR_USER", TestClinic.USER, "CORRIDOR_PASSWORD", TestClinic.PASSWORD);
        return Console.run(
                new CorridorCommand(user).commandLineFor(args),
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(err),
                args);
    }
}
