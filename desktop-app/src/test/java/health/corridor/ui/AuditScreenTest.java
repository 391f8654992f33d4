package health.corridor.ui;

import static health.corridor.testing.TestClinic.TODAY;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.clinic.core.AuditEntry;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.PatientId;
import java.nio.file.Files;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class AuditScreenTest extends ScreenTest {
    @Test
    void anAdministratorIsToldOfTheClockThenSearchesExportsAndVerifies() throws Exception {
        openSignedIn(records -> {
            PatientId patient = records.addPractice(Form.EMPTY).id();
            OffsetDateTime now = TODAY.toOffsetDateTime();
            records.sql(sql -> {
                var chain = records.session.gate().chain();
                chain.append(sql, Collections.nCopies(100, new AuditEntry(now, "nurse", "LOCK", null, "")));
                chain.append(
                        sql,
                        List.of(
                                new AuditEntry(
                                        now, "admin", "EMERGENCY_ACCESS", null, "EMERGENCY No doctor can sign in"),
                                new AuditEntry(now, "admin", "VIEW_PRESCRIPTIONS", patient, "EMERGENCY"),
                                new AuditEntry(now.plusYears(1), "nurse", "RECOVER", null, "")));
                return sql;
            });
        });
        see("before the newest record, of 14 Mar 2027");
        click("Administration");
        click("Audit log");
        click("No doctor can sign in");
        see("UTC+06:00 · admin · Emergency");
        checkLayout("audit-clock");
        click("Dismiss");
        click("Older");
        see("Set the clinic up");
        click("Newer");
        see("1 to 100");

        type("patient", "T-2");
        robot.type(KeyCode.ENTER);
        see("No patient has that record number.");
        checkLayout("audit-refused");
        type("patient", "T-1");
        click("Search");
        see("Added a patient");
        click("Export…");
        see("The file is not encrypted");
        assertThat(Files.readString(folder.resolve("report.csv")))
                .contains("Viewed medicines,T-1,yes,Emergency")
                .doesNotContain("ller");

        type("fingerprint", "3-0000-0000-0000-0000");
        robot.type(KeyCode.ENTER);
        see("put back to an earlier copy");
        robot.push(KeyCode.SHORTCUT, KeyCode.A).type(KeyCode.DELETE);
        click("Verify the log");
        see("The audit log is intact");
        click("Dark theme");
        checkLayout("audit-dark");
    }
}
