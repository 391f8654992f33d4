package health.corridor.ui.recorder;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.live.Recorder;
import health.corridor.text.Failures;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.Timeline;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Before a recording: its name, its sensors and its script. */
final class SensorsReadyController implements Page {
    private final Workspace workspace;
    private final Sitting sitting;
    private final Runnable back;
    private final SensorPanel sensors;
    private final Timeline redrawing = Widgets.streaming(this::redraw);
    private @Nullable Fields fields;
    private @Nullable Path replayed;
    private volatile @Nullable Recorder recorder;
    private String waiting = "";

    /** Counts the choices of sensors, so that one that opens late is closed again. */
    private int choices;

    @FXML
    private Parent root;

    @FXML
    private HBox panels;

    @FXML
    private Label title;

    @FXML
    private Label mark;

    @FXML
    private Label noKit;

    @FXML
    private Label silent;

    @FXML
    private Button folder;

    @FXML
    private Button start;

    @FXML
    private ListView<String> steps;

    SensorsReadyController(Workspace workspace, Sitting sitting, Runnable back) {
        this.workspace = workspace;
        this.sitting = sitting;
        this.back = back;
        this.sensors = new SensorPanel(workspace.theme());
    }

    @Override
    public void shown() {
        title.setText(Messages.text(
                sitting.purpose() == Purpose.STUDY ? "recorder.title" : "recorder.calibrate",
                sitting.participant().code()));
        panels.getChildren().add(sensors);
        steps.setPlaceholder(Widgets.label(Messages.text("recorder.keysHint"), "text-muted"));
        Widgets.show(noKit, sitting.kits().isEmpty());
        Widgets.show(silent, false);
        fields = new Fields(root, workspace.go()::fail);
        fields.options("source").offer(sitting.sourceOptions());
        fields.options("script").offer(sitting.scriptOptions());
        fields.get("script").value().addListener((property, was, is) -> listSteps());
        fields.fill(sitting.suggested());
        fields.get("source").value().addListener((property, was, is) -> connect());
        fields.get(sitting.kits().isEmpty() ? "source" : "name").focus();
        connect();
        workspace.run(workspace.sounds()::available, available -> Widgets.show(silent, !available));
        redrawing.play();
    }

    @Override
    public void leave() {
        redrawing.stop();
        disconnect();
    }

    @Override
    public void release() {
        Optional.ofNullable(recorder).ifPresent(Recorder::close);
    }

    private Form form() {
        return Objects.requireNonNull(fields).read().with("folder", replayed);
    }

    private void listSteps() {
        steps.getItems()
                .setAll(sitting.script(form()).stream()
                        .flatMap(script -> script.steps().stream())
                        .map(LabelWords::withLength)
                        .toList());
    }

    private void connect() {
        disconnect();
        Form form = form();
        boolean replay = form.get("source").equals(Sitting.REPLAY);
        boolean chosen = replay ? replayed != null : !form.get("source").isEmpty();
        Widgets.show(folder, replay);
        Widgets.show(mark, replay || form.get("source").equals(Sitting.SIMULATOR));
        waiting = Messages.text(
                chosen ? "ready.connecting" : replay ? "ready.chooseRecording" : "recorder.chooseSensors");
        redraw();
        int choice = choices;
        if (chosen) {
            workspace
                    .tasks()
                    .run(
                            () -> sitting.connect(workspace.clinic(), form),
                            opened -> {
                                if (choice == choices) {
                                    recorder = opened;
                                    opened.runInBackground();
                                } else {
                                    close(opened);
                                }
                            },
                            failure -> waiting = choice == choices ? Failures.sentence(failure) : waiting);
        }
    }

    private void disconnect() {
        choices++;
        Optional.ofNullable(recorder).ifPresent(this::close);
        recorder = null;
    }

    private void close(Recorder unused) {
        workspace.tasks().run(unused::close, () -> {}, workspace.go()::fail);
    }

    private void redraw() {
        Recorder open = recorder;
        start.setDisable(
                open == null || SensorPanel.failed(open).size() == open.views().size());
        if (open == null) {
            sensors.say(waiting);
        } else {
            sensors.show(open);
        }
    }

    @FXML
    private void chooseFolder() {
        workspace.dialogs().chooseFolder(Messages.text("ready.recordingFolder")).ifPresent(chosen -> {
            replayed = chosen;
            connect();
        });
    }

    @FXML
    private void back() {
        back.run();
    }

    @FXML
    private void start() {
        Recorder ready = recorder;
        if (ready == null) {
            return;
        }
        Objects.requireNonNull(fields)
                .submit(
                        workspace.tasks(),
                        form -> ready.start(
                                sitting.participant().id(),
                                form.get("name"),
                                sitting.purpose(),
                                sitting.script(form).orElse(null)),
                        take -> {
                            if (ready == recorder) { // or else the user has moved on, and it has been closed
                                recorder = null;
                                workspace.go().within(new RecordingController(workspace, sitting, ready, take, back));
                            }
                        });
    }
}
