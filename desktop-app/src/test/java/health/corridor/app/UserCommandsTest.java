package health.corridor.app;

import static health.corridor.testing.TestClinic.PASSWORD;
import static health.corridor.testing.TestClinic.USER;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.cli.Console;
import health.corridor.testing.TestClinic;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserCommandsTest {
    private static final String TEMPORARY = "only for today";

    @TempDir
    Path data;

    private final Map<String, String> environment =
            new HashMap<>(Map.of("CORRIDOR_USER", USER, "CORRIDOR_PASSWORD", PASSWORD));

    @Test
    void usersAndKeysAreAdministeredWithoutTheWindow() {
        try (TestClinic records = new TestClinic(data)) {
            environment.put("CORRIDOR_RECOVERY_KEY", records.recoveryKey);
        }
        environment.put("CORRIDOR_NEW_PASSWORD", TEMPORARY);
        assertThat(run(0, "users", "add", "Ann", "--roles", "doctor,researcher"))
                .contains("chooses their own");
        assertThat(run(2, "users", "edit", "ann")).contains("--roles");
        assertThat(run(1, "users", "remove", "bob")).contains("no user bob");
        assertThat(run(0, "users", "remove", "ANN")).contains("new key");
        assertThat(run(0, "users", "list")).contains("ann,Ann,doctor researcher,removed");

        String renewed = run(0, "keys", "renew-recovery").lines().findFirst().orElseThrow();
        assertThat(run(1, "password", "--recovery-key")).contains("not the clinic's recovery key");
        environment.put("CORRIDOR_RECOVERY_KEY", renewed);
        assertThat(run(0, "password", "--recovery-key")).contains("was changed");
        assertThat(run(1, "keys", "rotate")).contains("password is wrong");
        assertThat(run(1, "audit", "search")).startsWith("The user name or the password is wrong");
    }

    @Test
    void aRecoveryKeyThatCannotBePrintedIsAFailure() {
        for (String command : List.of("init", "keys renew-recovery")) {
            PrintWriter broken = new PrintWriter(new StringWriter());
            broken.close();
            StringWriter said = new StringWriter();
            String[] args = args(command.split(" "));

            int ended = Console.run(
                    new CorridorCommand(environment).commandLineFor(args), broken, new PrintWriter(said), args);

            assertThat(ended).isOne();
            assertThat(said.toString()).contains("could not be written out");
        }
    }

    @Test
    void aPasswordThatTheLocaleGarbledIsNeverSetInSilence() {
        String garbled = new String("zwölf Äpfel".getBytes(UTF_8), US_ASCII);
        environment.put("CORRIDOR_PASSWORD", garbled);
        environment.put("CORRIDOR_NEW_PASSWORD", garbled + " more");

        assertThat(run(0, "init")).contains("will not work in the window");
        assertThat(run(1, "password")).contains("LC_ALL");
    }

    private String[] args(String... words) {
        return Stream.concat(Stream.of(words), Stream.of("--data", data.toString()))
                .toArray(String[]::new);
    }

    private String run(int status, String... words) {
        String[] args = args(words);
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said);
        int ended = Console.run(new CorridorCommand(environment).commandLineFor(args), both, both, args);
        assertThat(ended).as(said.toString()).isEqualTo(status);
        return said.toString();
    }
}
