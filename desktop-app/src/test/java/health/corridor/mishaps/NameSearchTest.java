package health.corridor.mishaps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.exchange.table.TableFile;
import health.corridor.testing.Folders;
import health.corridor.testing.Processes;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameSearchTest {
    private final NameSearch search = new NameSearch(NamedDay.NAMES);

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Open files cannot be read there")
    void noFileThatCorridorWritesHoldsAPatientsName(@TempDir Path machine, @TempDir Path inbox)
            throws IOException, InterruptedException {
        Path workbook = inbox.resolve("patients.xlsx");
        TableFile.write(
                workbook,
                List.of("patient", "name", "birth_date", "sex"),
                List.of(List.of("N-1", NamedDay.NAME, "1950-01-31", "female")));
        assertThat(search.in(inbox)).containsExactly(workbook);
        Path temporary = Files.createDirectory(machine.resolve("tmp"));
        List<String> options = new ArrayList<>(Processes.QUICK);
        options.addAll(List.of("-Djava.io.tmpdir=" + temporary, "-Duser.home=" + machine));
        Process day = Processes.builder(options, NamedDay.class, machine.toString(), workbook.toString())
                .directory(machine.toFile())
                .redirectError(machine.resolve("errors").toFile())
                .start();

        try (BufferedReader said = day.inputReader()) {
            for (String stage : List.of("spilled", "failed", "walking")) {
                assertThat(said.readLine())
                        .as(Files.readString(machine.resolve("errors")))
                        .isEqualTo(stage);
                assertThat(search.in(machine)).isEmpty();
                if (stage.equals("spilled")) {
                    assertThat(Folders.walk(temporary))
                            .anyMatch(file -> file.toFile().length() > 1_000_000);
                }
                if (!stage.equals("walking")) {
                    day.getOutputStream().write('\n');
                    day.getOutputStream().flush();
                }
            }
        } finally {
            day.destroyForcibly().waitFor();
        }

        assertThat(machine.resolve("clinic/corridor.log")).content(UTF_8).contains("JdbcSQLDataException");
        assertThat(search.in(machine)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
    void theSearchFindsANameThatIsThere(String encoding) throws IOException {
        byte[] plain = ("Notes on " + NamedDay.NAMES[0] + ", who walked well today").getBytes(encoding);
        ByteArrayOutputStream zlib = new ByteArrayOutputStream();
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        zlib.write(new byte[7]);
        try (OutputStream one = new DeflaterOutputStream(zlib);
                OutputStream other = new GZIPOutputStream(gzip)) {
            one.write(plain);
            other.write(plain);
        }

        assertThat(List.of(plain, zlib.toByteArray(), gzip.toByteArray())).allMatch(search::holds);
        assertThat(new NameSearch("Somebody").holds(plain)).isFalse();
    }
}
