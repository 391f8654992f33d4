package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Autosave;
import health.corridor.clinic.labelling.StoredLabelling;
import health.corridor.text.Failures;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;

/** Saves edits as they are made, says where they stand, and keeps the user from walking away from any that are not saved. */
final class SaveBar extends HBox {
    /** A held key makes many edits a second, and each save is a transaction and an audit entry. */
    private static final Duration GATHER = Duration.millis(300);

    private static final Duration RETRY = Duration.seconds(5);

    private final Workspace workspace;
    private final StoredLabelling stored;
    private final EditorViewModel model;
    private final Autosave autosave;
    private final Label state;
    private final PauseTransition wait = new PauseTransition();
    private final Label reason = Widgets.label("");
    private final Button retry;
    private final Button loadTheirs;
    private boolean stopped;
    private int saving;

    /** The bar itself is in view only after a failure; {@code state} always is. */
    SaveBar(Workspace workspace, StoredLabelling stored, Tools tools, Label state) {
        super(12);
        this.workspace = workspace;
        this.stored = stored;
        this.model = tools.model();
        this.state = state;
        retry = tools.act("retry", this::save);
        loadTheirs = tools.act("loadTheirs", this::loadTheirs);
        autosave = new Autosave(model.labelling(), stored::save);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("danger-box");
        reason.setMaxWidth(Double.MAX_VALUE);
        setHgrow(reason, Priority.ALWAYS);
        getChildren().addAll(reason, retry, loadTheirs);
        wait.setOnFinished(event -> save());
        model.onChange(this::refresh);
    }

    /** Saves what is waiting, and then goes on. If that fails, it goes on only if the user gives the edits up. */
    void whenSaved(Runnable proceed) {
        if (autosave.state() == Autosave.State.SAVED) {
            proceed.run();
            return;
        }
        save(() -> {
            if (autosave.state() != Autosave.State.NOT_SAVED) {
                whenSaved(proceed);
            } else if (workspace
                    .dialogs()
                    .confirm(Messages.text("labelling.leaveUnsaved"), Messages.text("labelling.leaveAnyway"))) {
                proceed.run();
            }
        });
    }

    /** Saves on the calling thread, which must not be JavaFX's. */
    void flush() {
        autosave.flush();
    }

    /** Saves once more if anything is waiting, and stops trying after that. */
    void stop() {
        stopped = true;
        wait.stop();
        if (autosave.state() != Autosave.State.SAVED) {
            workspace
                    .tasks()
                    .run(
                            autosave::flush,
                            () -> autosave.failure()
                                    .ifPresent(failure -> workspace.go().fail(new Refusal(failure, "labelling.lost"))),
                            workspace.go()::fail);
        }
    }

    private void save() {
        save(() -> {});
    }

    private void save(Runnable then) {
        wait.stop();
        saving++;
        workspace
                .tasks()
                .run(
                        autosave::flush,
                        () -> {
                            saving--;
                            autosave.failure().ifPresent(this::explain);
                            refresh();
                            if (!stopped) {
                                then.run();
                            }
                        },
                        workspace.go()::fail);
    }

    private void explain(RuntimeException failure) {
        reason.setText(Messages.text("labelling.notSaved", Failures.sentence(failure)));
        Widgets.show(loadTheirs, failure instanceof StoredLabelling.Conflict);
        Widgets.show(retry, !loadTheirs.isVisible());
    }

    private void refresh() {
        autosave.want(model.labelling());
        Autosave.State now = autosave.state();
        boolean failed = now == Autosave.State.NOT_SAVED;
        state.setText(Messages.text("labelling.state." + now.name()));
        Widgets.style(state, "attention", failed);
        Widgets.show(this, failed);
        boolean hopeless = failed && loadTheirs.isVisible();
        if (now != Autosave.State.SAVED
                && !hopeless
                && !stopped
                && saving == 0
                && wait.getStatus() != Animation.Status.RUNNING) {
            wait.setDuration(failed ? RETRY : GATHER);
            wait.playFromStart();
        }
    }

    /** Theirs arrive as an edit, so that Undo brings the user's own back. */
    private void loadTheirs() {
        workspace.run(stored::latest, theirs -> {
            model.act(() -> {
                model.editor().replace(theirs.labelling());
                model.say(Messages.text("labelling.theirsLoaded"));
            });
            workspace.tasks().run(() -> stored.adopt(theirs), this::save, workspace.go()::fail);
        });
    }
}
