package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Editor;
import health.corridor.clinic.labelling.ReviewQueue;
import health.corridor.clinic.labelling.StoredLabelling;
import health.corridor.text.Failures;
import health.corridor.text.Messages;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.concurrent.CancellationException;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Has the models propose spans, and leads through them, least certain first. */
final class ReviewBar extends HBox {
    private final Workspace workspace;
    private final StoredLabelling stored;
    private final EditorViewModel model;
    private final Runnable flush;
    private final LongJob job = new LongJob();
    private final Label count = new Label();
    private volatile boolean stopped;

    /**
     * Starts with whatever proposals the recording has.
     *
     * @param flush saves the offsets, with which the models must read the recording
     * @param correct lets the user choose another label
     */
    ReviewBar(Workspace workspace, StoredLabelling stored, Tools tools, Runnable flush, Runnable correct) {
        super(5);
        this.workspace = workspace;
        this.stored = stored;
        this.model = tools.model();
        this.flush = flush;
        Editor editor = model.editor();
        Button propose = tools.act("propose", this::propose);
        Button next = tools.edit("next", () -> editor.review(1));
        Button rejectAll = tools.act("rejectAll", editor::rejectAll);
        List<Button> decisions = List.of(
                tools.edit("accept", editor::accept),
                tools.act("correct", correct),
                tools.edit("reject", editor::delete));
        propose.disableProperty().bind(job.running());
        count.visibleProperty().bind(job.running().not());
        count.managedProperty().bind(count.visibleProperty());
        count.setMaxWidth(Double.MAX_VALUE);
        count.getStyleClass().add("review-count");
        setHgrow(count, Priority.ALWAYS);
        setHgrow(job, Priority.ALWAYS);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("review-bar");
        getChildren().addAll(propose, job, count, next);
        getChildren().addAll(decisions);
        getChildren().add(rejectAll);
        model.onChange(() -> {
            boolean any = !editor.queue().items().isEmpty();
            Widgets.show(next, any);
            Widgets.show(rejectAll, any);
            for (Button decision : decisions) {
                Widgets.show(decision, any);
                decision.setDisable(editor.proposal().isEmpty());
            }
            count.setText(count(editor));
        });
    }

    /** Starts the models, unless they are running. */
    void propose() {
        job.run(
                progress -> {
                    flush.run();
                    return stored.classify(
                            workspace.clinic().models().inUse(stored.about().participant()), progress);
                },
                classified -> finish(() -> model.propose(classified)),
                failure -> finish(() -> model.say(
                        failure instanceof CancellationException
                                ? Messages.text("labelling.cancelled")
                                : Failures.sentence(failure))));
    }

    /** Stops the models at their next report. */
    void cancel() {
        job.cancel();
    }

    /** The same, for good. Any thread may call it. */
    void stop() {
        stopped = true;
        cancel();
    }

    private void finish(Runnable outcome) {
        if (!stopped) {
            model.act(outcome);
        }
    }

    private static String count(Editor editor) {
        ReviewQueue queue = editor.queue();
        int size = queue.items().size();
        return editor.proposal()
                .map(item -> Messages.text("labelling.queue.at", queue.place(item) + 1, size))
                .orElseGet(() -> Messages.text(size == 0 ? "labelling.queue.empty" : "labelling.queue.waiting", size));
    }
}
