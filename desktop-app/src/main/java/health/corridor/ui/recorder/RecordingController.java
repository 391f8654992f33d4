package health.corridor.ui.recorder;

import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.studio.live.Guidance;
import health.corridor.clinic.studio.live.Recorder;
import health.corridor.clinic.studio.live.Take;
import health.corridor.text.Failures;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.animation.Timeline;
import javafx.event.EventHandler;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A recording under way. It owns the recorder, and saves the rest whichever way the page is left. */
final class RecordingController implements Page {
    private final Workspace workspace;
    private final Sitting sitting;
    private final Recorder recorder;
    private final Take take;
    private final Runnable back;
    private final SensorPanel sensors;
    private final LabelKeys labelKeys;
    private final Timeline redrawing = Widgets.streaming(this::redraw);
    private final EventHandler<KeyEvent> keys = this::press;
    private String moment = "";
    private String warned = "";
    private KeyCode held = KeyCode.UNDEFINED;
    private Runnable afterSaving = () -> {};
    private boolean stopped;
    private boolean saving;
    private boolean left;

    @FXML
    private VBox root;

    @FXML
    private HBox panels;

    @FXML
    private HBox scriptButtons;

    @FXML
    private Label title;

    @FXML
    private Label mark;

    @FXML
    private Label elapsed;

    @FXML
    private Label warning;

    @FXML
    private Label heading;

    @FXML
    private Label instruction;

    @FXML
    private Label clock;

    @FXML
    private Label next;

    @FXML
    private Button pause;

    RecordingController(Workspace workspace, Sitting sitting, Recorder recorder, Take take, Runnable back) {
        this.workspace = workspace;
        this.sitting = sitting;
        this.recorder = recorder;
        this.take = take;
        this.back = back;
        this.sensors = new SensorPanel(workspace.theme());
        this.labelKeys = new LabelKeys(take, sitting.labels());
    }

    @Override
    public void shown() {
        title.setText(Messages.text("recorder.recording", sitting.participant().code()));
        Widgets.show(mark, recorder.simulated());
        Widgets.show(scriptButtons, take.guidance().isPresent());
        panels.getChildren().add(sensors);
        root.getChildren().add(labelKeys);
        root.getScene().addEventFilter(KeyEvent.ANY, keys);
        root.requestFocus(); // not a button, or the Enter that started the recording could press it
        redrawing.play();
        redraw();
    }

    @Override
    public void beforeLeaving(Runnable proceed) {
        if (stopped
                || workspace
                        .dialogs()
                        .confirm(Messages.text("recorder.confirmLeaving"), Messages.text("recorder.stop"))) {
            finish(proceed);
        }
    }

    @Override
    public boolean underWay() {
        return !stopped;
    }

    @Override
    public void leave() {
        left = true;
        redrawing.stop();
        root.getScene().removeEventFilter(KeyEvent.ANY, keys);
        finish(() -> {});
    }

    @Override
    public void release() {
        recorder.close();
    }

    private void redraw() {
        Optional<Guidance> guidance = take.guidance();
        Optional<Guidance.Phase> phase = guidance.map(Guidance::phase);
        Prompt prompt = Prompt.of(guidance, take.elapsedS());
        Widgets.say(heading, prompt.heading());
        instruction.setText(prompt.instruction());
        Widgets.style(instruction, "now", phase.equals(Optional.of(Guidance.Phase.STEP)));
        Widgets.style(instruction, "long", prompt.instruction().length() > 44);
        clock.setText(prompt.clock());
        next.setText(prompt.next());
        pause.setText(
                Messages.text(phase.equals(Optional.of(Guidance.Phase.PAUSED)) ? "recorder.resume" : "recorder.pause"));
        elapsed.setText(Messages.text(
                take.trouble().isEmpty() ? "recorder.saved" : "recorder.unsaved", Formats.clock(take.elapsedS())));
        sensors.show(recorder);
        labelKeys.redraw();
        warn();
        if (!prompt.moment().equals(moment)) {
            moment = prompt.moment();
            workspace.sounds().chime();
        }
        if (!stopped && phase.equals(Optional.of(Guidance.Phase.DONE))) {
            stop();
        }
    }

    /** Each new trouble sounds once, since the researcher may be watching the participant. */
    private void warn() {
        List<Placement> failed = stopped ? List.of() : SensorPanel.failed(recorder);
        String sentence = !take.trouble().isEmpty()
                ? Messages.text("recorder.notSaving", take.trouble())
                : failed.isEmpty() ? "" : Messages.text("recorder.sensorFailed", Messages.names(failed));
        if (!sentence.isEmpty() && !sentence.equals(warned)) {
            workspace.sounds().alarm();
        }
        warned = sentence;
        Widgets.say(warning, sentence);
    }

    /** A key that is held down acts once. */
    private void press(KeyEvent key) {
        if (key.getEventType() == KeyEvent.KEY_RELEASED) {
            held = KeyCode.UNDEFINED;
        }
        KeyCode code = key.getCode();
        if (key.getEventType() != KeyEvent.KEY_PRESSED || code == held || key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        held = code;
        String name = code.getName();
        if (code == KeyCode.P) {
            pauseOrResume();
        } else if (code == KeyCode.S) {
            skip();
        } else if ((code.isDigitKey() || code.isLetterKey()) && labelKeys.press(name.charAt(name.length() - 1))) {
            key.consume();
        }
    }

    @FXML
    private void pauseOrResume() {
        take.pauseOrResume();
    }

    @FXML
    private void skip() {
        take.skip();
    }

    @FXML
    private void stop() {
        finish(back);
    }

    /** If the last save fails the page stays, with the rest still in memory, unless the user gives that up. */
    private void finish(Runnable then) {
        stopped = true;
        take.stop();
        afterSaving = then;
        if (saving) {
            return;
        }
        saving = true;
        workspace.tasks().run(recorder::close, this::goOn, this::unsaved);
    }

    private void goOn() {
        saving = false;
        afterSaving.run();
    }

    private void unsaved(Throwable failure) {
        String question = Messages.text("recorder.confirmUnsaved", Failures.sentence(failure));
        if (!left && workspace.dialogs().confirm(question, Messages.text("recorder.leaveAnyway"))) {
            goOn();
        } else {
            saving = false;
            workspace.go().fail(failure);
        }
    }
}
