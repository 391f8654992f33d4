package health.corridor.app;

import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.cli.Console;
import health.corridor.testing.TestClinic;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    private StringWriter out;
    private StringWriter err;

    @TempDir
    Path folder;

    @Test
    void theLogIsSearchedAndVerifiedUnderAClockThatStandsBeforeIt() {
        try (TestClinic records = new TestClinic(folder)) {
            records.on(ZonedDateTime.now(TestClinic.TODAY.getZone()).plusYears(1))
                    .patients()
                    .open(records.addPractice(form("recordNumber", "=1+1")).id());
        }

        assertThat(audit("search", "--patient", "=1+1", "--kind", "change", "--to", "2026-03-14"))
                .isZero();
        assertThat(err.toString()).contains("before the newest record");
        assertThat(out.toString()).isEqualTo("""
                entry,time,user,kind,deed,description,patient,simulated,flag,detail
                3,2026-03-14T09:30:00+06:00,nurse,change,ADD_PATIENT,Added a patient,'=1+1,yes,,
                """);

        assertThat(audit("search", "--user", "nobody")).isEqualTo(1);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("--user: Nobody has that user name.");
        assertThat(audit("search", "--patient", "")).isEqualTo(2);

        assertThat(audit("verify")).isZero();
        String fingerprint =
                out.toString().replaceAll("(?s).*Fingerprint: ", "").strip();
        assertThat(audit("verify", "--fingerprint", "9" + fingerprint)).isEqualTo(1);
        assertThat(err.toString()).contains("earlier copy");
    }

    private int audit(String... more) {
        String[] args = Stream.concat(Stream.of("--data", folder.toString(), "audit"), Stream.of(more))
                .toArray(String[]::new);
        out = new StringWriter();
        err = new StringWriter();
        Map<String, String> user = Map.of("CORRIDOR_USER", TestClinic.USER, "CORRIDOR_PASSWORD", TestClinic.PASSWORD);
        return Console.run(
                new CorridorCommand(user).commandLineFor(args), new PrintWriter(out), new PrintWriter(err), args);
    }
}
