package health.corridor.ui;

import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.testing.TestClinic;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class StudiesScreenTest extends ScreenTest {
    @Test
    void aResearcherEnrolsSomeoneRecordsThemAndLosesNothingByLeaving() throws TimeoutException {
        openSignedIn(records -> {
            records.clinic.patients().add(TestClinic.PATIENT);
            records.clinic.studio().studies().add(form("name", "Kitchen"));
        });
        click("Jürgen Müller");
        see("This patient");
        checkLayout("every-link");
        Set<Node> scrollBars = robot.lookup(".navigation .scroll-bar").queryAll();
        assertThat(scrollBars).as("every link fits").isNotEmpty().noneMatch(Node::isVisible);

        click("Studies");
        click("Add a participant");
        type("basis", "Form 2");
        checkLayout("studies-enrol");
        robot.type(KeyCode.ENTER);
        click("Record");
        see("Set one up under Sensors");
        robot.type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.TAB, KeyCode.DOWN);
        see("Walk up the stairs (0:15)");
        see("Left foot: ");
        clockTo(3, 1);
        see("streaming");
        checkLayout("recorder-ready");
        click("Start");
        see("Get ready: Sit still");
        clockTo(23, 5);
        see("Next: Stand still");
        robot.type(KeyCode.S, KeyCode.S);
        see("Get ready: Walk");
        clockTo(33, 10);
        see("» Legs: Walking");
        clockTo(43, 1);
        robot.type(KeyCode.T, KeyCode.DIGIT2);
        see("» Hands: Swinging");
        checkLayout("recorder");
        clockTo(45, 1);
        robot.type(KeyCode.DIGIT0, KeyCode.P);
        see("Paused");

        answers.addAll(List.of(false, true));
        click("Patients");
        see("Paused");
        click("Studies");
        see("never exported or trained on");
        checkLayout("studies");

        try (Session session = leaveAndSignInBehind()) {
            Studio studio = Clinic.of(session).studio();
            StudyRecording stored = studio.recordings()
                    .ofStudy(studio.studies().all().get(0).id())
                    .get(0);
            assertThat(stored.durationS()).isCloseTo(42, within(0.2));
            assertThat(studio.recordings().labels(stored.id()).plain())
                    .containsExactly(
                            new LabelSpan(40, 42, "hands", "swinging", "person"),
                            new LabelSpan(10, 20, "legs", "sitting", "script"),
                            new LabelSpan(30, 42, "legs", "walking", "script"));
            assertThat(sounds.heard).contains("chime");
        }
    }
}
