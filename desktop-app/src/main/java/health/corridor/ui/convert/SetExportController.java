package health.corridor.ui.convert;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.studio.Study;
import health.corridor.exchange.sets.SetExport;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.nio.file.Path;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** Says what an export of a study holds and omits, and writes it. */
public final class SetExportController implements Page {
    private final Workspace workspace;
    private final ExportSummary summary;
    private final Runnable back;
    private @Nullable Fields fields;

    @FXML
    private Label title;

    @FXML
    private Label included;

    @FXML
    private Label leftOut;

    @FXML
    private Label ownLabels;

    @FXML
    private Label terms;

    @FXML
    private Node choices;

    @FXML
    private LongJob job;

    @FXML
    private Button export;

    SetExportController(Workspace workspace, ExportSummary summary, Runnable back) {
        this.workspace = workspace;
        this.summary = summary;
        this.back = back;
    }

    @Override
    public void shown() {
        Study study = summary.study();
        boolean credited = !(study.credit() + study.terms()).isEmpty();
        fields = new Fields(choices, workspace.go()::fail);
        fields.fill(Form.EMPTY.with("labelStudio", true));
        title.setText(Messages.text("sets.exportTitle", study.name()));
        included.setText(summary.included());
        Widgets.say(leftOut, summary.leftOut());
        Widgets.say(
                ownLabels,
                summary.ownLabels().isEmpty()
                        ? ""
                        : Messages.text("sets.ownLabels", String.join(", ", summary.ownLabels())));
        Widgets.say(
                terms,
                credited
                        ? Messages.text("sets.creditFile", study.credit(), study.terms())
                                .strip()
                        : "");
        Widgets.show(fields.get("credit"), credited);
        choices.disableProperty().bind(job.running());
        export.disableProperty()
                .bind(job.running()
                        .or(new SimpleBooleanProperty(summary.usable().isEmpty())));
        export.requestFocus();
    }

    @Override
    public void leave() {
        job.cancel();
    }

    @Override
    public void release() {
        job.cancel();
    }

    @FXML
    private void back() {
        back.run();
    }

    @FXML
    private void export() {
        workspace.dialogs().chooseFolder(Messages.text("sets.exportWhere")).ifPresent(this::exportInto);
    }

    private void exportInto(Path parent) {
        requireNonNull(fields)
                .submit(
                        job,
                        (typed, progress) -> SetExport.run(
                                workspace.clinic().studio(), summary.study().id(), parent, choices(typed), progress),
                        done -> workspace
                                .go()
                                .tell(Messages.text(
                                        "sets.exported",
                                        done.people(),
                                        done.recordings(),
                                        done.folder().toString())));
    }

    private static SetExport.Choices choices(Form typed) {
        FormReader form = new FormReader(typed);
        return new SetExport.Choices(form.ticked("keepCodes"), form.ticked("labelStudio"), form.ticked("credit"));
    }
}
