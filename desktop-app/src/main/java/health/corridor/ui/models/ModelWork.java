package health.corridor.ui.models;

import static health.corridor.text.Messages.text;

import health.corridor.clinic.core.Progress;
import health.corridor.text.Failures;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/**
 * The one piece of long work on models that a session has under way. It goes on while the user is on other screens, and
 * its progress, and then its outcome, stand at the top of whichever page of models is opened.
 */
public final class ModelWork {
    private final Workspace workspace;
    private final LongJob job = new LongJob();
    private final HBox notice = new HBox(12);
    private final VBox bar = new VBox(job, notice);
    private boolean yields;

    /** No work yet. */
    public ModelWork(Workspace workspace) {
        this.workspace = workspace;
        notice.setAlignment(Pos.CENTER_LEFT);
        Widgets.show(notice, false);
        bar.managedProperty().bind(job.running().or(notice.visibleProperty()));
    }

    /** Stops whatever is under way, as the session ends. Any thread may call it. */
    public void cancel() {
        job.cancel();
    }

    /** Stops a run of the retraining job, which never shares the computer with a walk test. */
    public void makeWayForWalk() {
        if (yields) {
            job.cancel();
        }
    }

    /** Puts the progress under a page's heading. */
    void showIn(VBox page) {
        page.getChildren().add(1, bar);
    }

    ReadOnlyBooleanProperty running() {
        return job.running();
    }

    /**
     * Starts work that leads to a page: at once if the page that started it is still shown, and otherwise by a button.
     *
     * @param failed hears of a failure while that page is shown
     */
    <T> void start(
            Node from,
            boolean yieldsToWalks,
            Function<Progress, T> work,
            Function<T, Page> next,
            Consumer<Throwable> failed) {
        if (job.running().get()) {
            return;
        }
        yields = yieldsToWalks;
        Widgets.show(notice, false);
        job.run(
                work,
                result -> {
                    Runnable open = () -> workspace.go().within(next.apply(result));
                    if (from.getScene() != null) {
                        open.run();
                    } else {
                        keep("done-box", text("models.work.done"), "models.work.see", open);
                    }
                },
                failure -> {
                    if (failure instanceof CancellationException) {
                        return;
                    }
                    if (from.getScene() != null) {
                        failed.accept(failure);
                    } else {
                        keep("danger-box", Failures.sentence(failure), "models.work.dismiss", () -> {});
                    }
                });
    }

    private void keep(String style, String sentence, String button, Runnable action) {
        notice.getStyleClass().setAll(style);
        notice.getChildren().setAll(Widgets.label(sentence), Widgets.button(text(button), () -> {
            Widgets.show(notice, false);
            action.run();
        }));
        Widgets.show(notice, true);
    }
}
