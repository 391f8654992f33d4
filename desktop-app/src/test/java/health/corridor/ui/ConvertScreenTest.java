package health.corridor.ui;

import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.testing.RealData;
import health.corridor.testing.Studied;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ConvertScreenTest extends ScreenTest {
    @Test
    void twoExportsBecomeOneRecordingThatLeavesAndReturnsAsASet() throws TimeoutException, IOException {
        Path phone = RealData.set("exports/phyphox");
        String rows = IntStream.range(0, 400)
                .mapToObj(i -> 20 * i + ";0;0;" + (800 + i % 50 * 10))
                .collect(Collectors.joining("\n", "time (ms);A;B;C\n", ""));
        openSignedIn(records -> Studied.participant(
                records.clinic, records.clinic.studio().studies().add(form("name", "Kitchen"))));
        click("Studies");
        click("Import a recording");
        see("before anything is stored");
        checkLayout("convert-empty");

        answers.add(phone);
        click("Choose a folder…");
        see("does not say where the sensor was worn");
        checkLayout("convert-question");
        pick("#PLACEMENT .combo-box", 4);
        see("499 samples at 49.7 Hz");

        answers.add(Files.writeString(folder.resolve("insole.csv"), rows));
        click("Add a sensor's file…");
        see("no acceleration, rotation or pressure is recognised");
        IntStream.rangeClosed(2, 4).forEach(column -> pick("#role-" + column, column));
        see("Unit of acceleration");
        pick("#ACCELERATION_UNIT .combo-box", 3);
        pick("#PLACEMENT .combo-box", 1);
        see("Not aligned");
        checkLayout("convert-ready");
        click("Dark theme");
        checkLayout("convert-ready-dark");
        click("Import");
        see("phyphox is stored under P01");

        click("Back");
        click("Export");
        see("Participants: 1. Recordings: 1");
        answers.add(folder);
        click("Export…");
        see("Participants exported: 1");
        checkLayout("convert-export");
        assertThat(RecordingFolder.open(folder.resolve("set/anon01/r01")).layouts())
                .containsOnlyKeys(Placement.LEFT_FOOT, Placement.PHONE);

        click("Back");
        click("Import a set");
        answers.add(folder.resolve("set"));
        click("Choose the set's folder…");
        see("Codes: anon01");
        type("basis", "Form 2");
        click("Import");
        see("Participants added: 1. Recordings added: 1.");
        checkLayout("convert-set");
    }

    /** Moves down a closed list by keyboard. */
    private void pick(String selector, int steps) {
        robot.interact(() -> robot.lookup(selector).query().requestFocus());
        robot.type(KeyCode.DOWN, steps);
    }
}
