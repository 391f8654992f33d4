package health.corridor.ui.studies;

import health.corridor.clinic.core.Form;
import health.corridor.ui.form.Entry;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A short form on a page of its own. Saving it, or cancelling, returns to the studies. */
final class QuestionController implements Page {
    private final Workspace workspace;
    private final Question question;
    private @Nullable Fields fields;

    @FXML
    private VBox entries;

    @FXML
    private Label title;

    @FXML
    private Label explanation;

    @FXML
    private Button save;

    /**
     * What is asked.
     *
     * @param useCase runs in the background, and returns what to do on the JavaFX thread when it has gone well
     */
    record Question(
            String title,
            String explanation,
            List<Entry> entries,
            Form given,
            String button,
            Function<Form, Runnable> useCase) {}

    QuestionController(Workspace workspace, Question question) {
        this.workspace = workspace;
        this.question = question;
    }

    @Override
    public void shown() {
        title.setText(question.title());
        Widgets.say(explanation, question.explanation());
        save.setText(question.button());
        entries.getChildren().setAll(question.entries());
        entries.applyCss();
        fields = new Fields(entries, workspace.go()::fail);
        fields.fill(question.given());
        question.entries().get(0).focus();
    }

    @FXML
    private void save() {
        Objects.requireNonNull(fields).submit(workspace.tasks(), question.useCase(), then -> {
            then.run();
            cancel();
        });
    }

    @FXML
    private void cancel() {
        workspace.go().studies();
    }
}
