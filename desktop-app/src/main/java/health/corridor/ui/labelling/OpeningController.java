package health.corridor.ui.labelling;

import health.corridor.clinic.core.Progress;
import health.corridor.clinic.labelling.StoredLabelling;
import health.corridor.clinic.studio.Studio;
import health.corridor.text.Failures;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;

/** Reads a recording, with progress, and then gives way to the editor. */
final class OpeningController implements Page {
    private final Workspace workspace;
    private final UUID recording;
    private final Runnable back;
    private boolean left;

    @FXML
    private LongJob job;

    @FXML
    private Label failure;

    @FXML
    private Button backButton;

    OpeningController(Workspace workspace, UUID recording, Runnable back) {
        this.workspace = workspace;
        this.recording = recording;
        this.back = back;
    }

    @Override
    public void shown() {
        backButton.requestFocus();
        job.run(this::read, this::edit, this::fail);
    }

    @Override
    public void leave() {
        left = true;
        job.cancel();
    }

    @Override
    public void release() {
        job.cancel();
    }

    private Supplier<Page> read(Progress progress) {
        Studio studio = workspace.clinic().studio();
        StoredLabelling stored = new StoredLabelling(studio, recording);
        EditorViewModel model = new EditorViewModel(
                stored.pyramids(Runtime.getRuntime().maxMemory() / 2, progress),
                stored.labelling(),
                studio.studies().labels(stored.about().study()));
        return () -> new EditorController(workspace, stored, model, back);
    }

    private void edit(Supplier<Page> editor) {
        if (!left) {
            workspace.go().within(editor.get());
        }
    }

    private void fail(Throwable cause) {
        if (!(cause instanceof CancellationException)) {
            Widgets.say(failure, Failures.sentence(cause));
        } else if (!left) {
            back.run();
        }
    }

    @FXML
    private void back() {
        leave();
        back.run();
    }
}
