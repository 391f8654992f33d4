package health.corridor.ui;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Purpose;
import health.corridor.testing.Shaken;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ModelsScreenTest extends ScreenTest {
    @Test
    void aResearcherTrainsActivatesComparesAndRollsBack() throws TimeoutException {
        openSignedIn(records -> new Shaken(records.clinic, "Kitchen", Shaken.TRACK).people("P", 3, 20, 0.5));
        click("Models");
        see("on feet-activity");
        checkLayout("models");

        click("Train a model");
        see("3 people, 2.0 min");
        click("default: Corridor's own");
        click("Train");
        see("Tick at least one of these methods.");
        click("tree: one decision tree (Kawsar)");
        checkLayout("models-train");
        click("Train");
        see("Macro-F1 on people it never saw");
        see("Only 3 people were scored");
        checkLayout("models-scores");

        answers.add(true);
        click("Activate");
        see("Kitchen. 3 people");
        click("Compare models");
        checkLayout("models-compare");
        click("Score on the same recordings");
        see("trained on 3 of these 3 people");
        click("Back");

        click("Learning from use");
        click("Run now");
        see("Waiting for more data");
        checkLayout("models-learning");
        click("Back");
        click("History");
        answers.add(true);
        click("Roll back");
        see("The shipped models alone");
        checkLayout("models-history");
    }

    @Test
    void aCalibrationGoesOnFromWhatIsStored() throws TimeoutException {
        openSignedIn(records -> {
            Shaken study = new Shaken(records.clinic, "Kitchen", ActivitySpan.HANDS);
            Participant person = study.enrol("P1");
            for (Purpose purpose : Purpose.values()) {
                study.add(
                        person,
                        purpose,
                        Shaken.spans(ActivitySpan.HANDS, "script", 60, "exercise", "chopping"),
                        Shaken.signal(Placement.WRIST, purpose.ordinal(), 60, 2, 9));
            }
        });
        click("Studies");
        click("Calibrate");
        see("1:00 of 2:00");
        click("Skip");
        click("Record what remains (4:00)");
        see("Record P1 for calibration");
        click("Back");
        see("Skipped");
        robot.clickOn("#skip-1");
        see("Record what remains (2:00)");
        robot.type(KeyCode.TAB, KeyCode.TAB, KeyCode.TAB, KeyCode.SPACE);
        click("Make the models");
        see("The gain is not known");
        checkLayout("models-calibration");
    }
}
