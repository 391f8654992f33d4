package health.corridor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.labelling.Labelling;
import health.corridor.clinic.labelling.Span;
import health.corridor.clinic.labelling.StoredLabelling;
import health.corridor.clinic.labelling.Track;
import health.corridor.clinic.studio.Provenance;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Studio;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulator;
import health.corridor.drivers.testing.Waiting;
import health.corridor.testing.Studied;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;

class EditorScreenTest extends ScreenTest {
    private UUID recording;

    @Test
    void aRecordingIsLabelledByMouseKeysAndModelAndClosingTheWindowSavesTheLastEdit() throws TimeoutException {
        openEditor();
        see("SIMULATED DATA");
        surviveAFailedSave();

        robot.moveTo(at(10, 0.7)).press(MouseButton.PRIMARY).moveTo(at(20, 0.7)).release(MouseButton.PRIMARY);
        robot.type(KeyCode.DIGIT4);
        see("Legs: Walking, labelled by a person, 0:10.000 to 0:20.000");
        robot.moveTo(at(19.9, 0.14))
                .press(MouseButton.PRIMARY)
                .moveTo(at(14.9, 0.14))
                .release(MouseButton.PRIMARY);
        see("0:10.000 to 0:15.000");
        robot.type(KeyCode.P);
        see("Spans proposed");
        robot.type(KeyCode.N);
        see("Model-labelled: 1 of");
        checkLayout("editor");
        robot.type(KeyCode.K).write("Nordic walking", 0).type(KeyCode.ENTER);
        click("Nordic walking");
        robot.type(KeyCode.O).write("-0,25", 0);
        Window window = robot.window(robot.lookup("#timeline").<Node>query());
        robot.interact(() -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST)));
        Waiting.until("the window has closed", () -> !window.isShowing());

        try (Session session = leaveAndSignInBehind()) {
            Labelling saved = new StoredLabelling(Clinic.of(session).studio(), recording).labelling();
            assertThat(saved.offsetsS()).containsExactly(Map.entry(Placement.LEFT_FOOT, -0.25));
            assertThat(saved.track("legs").spans())
                    .contains(Span.byPerson(10, 15, "walking"))
                    .anyMatch(Span::proposed);
            assertThat(saved.track("legs").spans())
                    .filteredOn(span -> !span.proposed())
                    .extracting(Span::label)
                    .containsExactlyInAnyOrder("walking", "nordic_walking");
        }
    }

    /** A colleague saves first. The user is kept on the page, saves over theirs knowingly, and undoes it all. */
    private void surviveAFailedSave() {
        try (Session colleague = signInBeside()) {
            Studio studio = Clinic.of(colleague).studio();
            new StoredLabelling(studio, recording)
                    .save(Labelling.EMPTY.with("hands", new Track(List.of(Span.byPerson(1, 2, "typing")))));

            robot.push(KeyCode.SHIFT, KeyCode.END).type(KeyCode.DIGIT1);
            see("Not saved");
            answers.add(false);
            click("Patients");
            Waiting.until("the user has been asked", answers::isEmpty);
            click("Load their labels");
            see("These are their labels");
            robot.push(KeyCode.SHORTCUT, KeyCode.Z);
            Waiting.until(
                    "saved",
                    () -> new StoredLabelling(studio, recording)
                            .labelling()
                            .tracks()
                            .keySet()
                            .equals(Set.of("legs")));
            robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        }
    }

    private void openEditor() throws TimeoutException {
        openSignedIn(records -> {
            UUID participant = Studied.participant(records.clinic, Studied.study(records.clinic))
                    .id();
            Provenance simulated = new Provenance(
                    "Corridor walk",
                    Purpose.STUDY,
                    "Simulator",
                    RecordingMetadata.empty().withSimulated(true));
            Recording walk =
                    Simulator.record(Scenario.seeded(3).withRest(30, 12), 60).recording();
            recording = records.clinic
                    .studio()
                    .recordings()
                    .add(participant, simulated, walk, List.of(), Progress.NONE)
                    .id();
        });
        click("Studies");
        click("Label");
        see("Nothing is labelled yet");
    }

    /** The point of the screen at a time, and at a share of the timeline's height, while the whole minute is in view. */
    private Point2D at(double timeS, double down) {
        Bounds box =
                robot.bounds(robot.lookup("#timeline Canvas").<Node>query()).query();
        return new Point2D(
                box.getMinX() + 128 + (box.getWidth() - 190) * timeS / 60, box.getMinY() + down * box.getHeight());
    }
}
