package health.corridor.ui;

import static health.corridor.testing.TestClinic.form;

import health.corridor.testing.TestClinic;
import health.corridor.text.Messages;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BackupsScreenTest extends ScreenTest {
    @Test
    void aBackupFromTheWindowBringsBackAClinicThatLostItsKeys() throws Exception {
        Path drive = Files.createDirectory(folder.resolve("a drive"));
        openSignedIn(records -> records.addPractice(form("fullName", "Backed Up")));
        click("Administration");
        click("Backups");
        see("would be lost with this computer");
        checkLayout("backups-empty");
        answers.add(drive);
        click("Choose a folder…");
        click("Save");
        see("The plan is saved");
        click("Back up to a file now…");
        see("written and verified");

        Files.delete(folder.resolve("data/keys.properties"));
        click("Sign out");
        see("no keys.properties");
        checkLayout("backups-damaged-folder");
        click("Restore a backup");
        answers.add(folder.resolve("report.corridor-backup"));
        click("Choose…");
        type("userName", TestClinic.USER);
        type("password", TestClinic.PASSWORD);
        click("Restore");
        see("Tick this to replace it");
        checkLayout("backups-restore");
        click(Messages.text("backups.replace"));
        click("Restore");
        see("The clinic is restored");
        checkLayout("backups-restored");
        click("Go to sign-in");
        signIn();
        see("Backed Up");
    }
}
