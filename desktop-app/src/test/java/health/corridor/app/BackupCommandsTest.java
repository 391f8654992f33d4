package health.corridor.app;

import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.cli.Console;
import health.corridor.clinic.core.Form;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupCommandsTest {
    @TempDir
    Path folder;

    private Map<String, String> environment =
            Map.of("CORRIDOR_USER", TestClinic.USER, "CORRIDOR_PASSWORD", TestClinic.PASSWORD);

    @Test
    void aClinicMovesToAnotherFolderAndNothingIsOverwrittenUnasked() throws IOException {
        Path data = folder.resolve("data");
        Path moved = folder.resolve("new machine");
        Path file = Files.createFile(folder.resolve("backup"));
        Path letter = Files.writeString(folder.resolve("letter.txt"), "Dear colleague");
        String key;
        try (TestClinic records = new TestClinic(data)) {
            records.assess(records.addPractice(Form.EMPTY), TODAY, form("pain", 7));
            key = records.recoveryKey;
        }

        Path link = Files.createLink(folder.resolve("link"), data.resolve("lock"));
        for (Path other : List.of(letter, folder, link, data.resolve("lock"), data.resolve("keys.properties"))) {
            assertThat(run(1, "backup", "--data", data, "--out", other)).contains("is not a Corridor backup");
        }
        assertThat(run(1, "backup", "--data", data, "--out", folder.resolve("no/such")))
                .contains("its folder exists");
        assertThat(run(0, "backup", "--data", data, "--out", file)).contains("written and verified");
        assertThat(run(1, "restore", letter, "--data", moved)).contains("is not a Corridor backup");
        assertThat(run(1, "restore", file, "--data", data)).contains("--replace");
        assertThat(run(0, "restore", file, "--data", moved)).contains("restored");
        assertThat(run(0, "export", "symptoms", "--data", moved))
                .contains("T-1")
                .isEqualTo(run(0, "export", "symptoms", "--data", data));
        assertThat(letter).hasContent("Dear colleague");

        if (System.console() == null) {
            assertThat(run(1, "restore", file, "--recovery-key")).contains("CORRIDOR_RECOVERY_KEY");
        }
        environment = Map.of("CORRIDOR_RECOVERY_KEY", key);
        assertThat(run(0, "restore", file, "--recovery-key", "--check")).contains("is whole");
        assertThat(run(0, "restore", file, "--recovery-key", "--replace", "--data", moved))
                .contains("is kept in");
    }

    /** The output of a command that succeeded, or else its messages. */
    private String run(int status, Object... words) {
        String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int ended = Console.run(
                new CorridorCommand(environment).commandLineFor(args),
                new PrintWriter(out),
                new PrintWriter(err),
                args);
        assertThat(ended).as(err.toString()).isEqualTo(status);
        return (status == 0 ? out : err).toString();
    }
}
