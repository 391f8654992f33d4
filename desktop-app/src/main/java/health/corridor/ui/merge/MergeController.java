package health.corridor.ui.merge;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.merge.MergePreview;
import health.corridor.clinic.patients.Patient;
import health.corridor.text.Messages;
import health.corridor.ui.form.Field;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows two records side by side, and merges them once the doctor has chosen which to keep and said why. */
public final class MergeController implements Page {
    private final Workspace workspace;
    private final List<Patient> both;
    private MergePreview preview;
    private @Nullable Fields fields;

    @FXML
    private Parent root;

    @FXML
    private ScrollPane comparison;

    @FXML
    private VBox remarks;

    @FXML
    private Button merge;

    private MergeController(Workspace workspace, MergePreview preview) {
        this.workspace = workspace;
        this.preview = preview;
        both = List.of(preview.kept().patient(), preview.other().patient());
    }

    /** Shows the screen, proposing to keep the patient in view. */
    public static void open(Workspace workspace, Patient inView, Patient other) {
        workspace.run(
                () -> workspace.clinic().merges().preview(inView.id(), other.id()),
                found -> workspace.go().within(new MergeController(workspace, found)));
    }

    @Override
    public void shown() {
        fields = new Fields(root, this::failed);
        fields.options("keep")
                .offer(new TreeMap<>(Map.of(
                        "0", preview.kept().number(), "1", preview.other().number())));
        fields.fill(Form.EMPTY.with("keep", 0));
        fields.get("keep").value().addListener((property, was, is) -> look());
        show(preview);
        fields.get("keep").focus();
    }

    private void look() {
        int keep = Integer.parseInt(requireNonNull(fields).read().get("keep"));
        merge.setDisable(true);
        workspace.run(
                () -> workspace
                        .clinic()
                        .merges()
                        .preview(both.get(keep).id(), both.get(1 - keep).id()),
                this::show);
    }

    private void show(MergePreview found) {
        preview = found;
        comparison.setContent(new SideBySide(
                List.of(
                        Messages.text("merge.kept", found.kept().number()),
                        Messages.text("merge.other", found.other().number()),
                        Messages.text("merge.after")),
                List.of(found.kept(), found.other(), found.merged())));
        remarks.getChildren().clear();
        found.obstacles().forEach(words -> remarks.getChildren().add(Widgets.label(words, "danger-box", "text-bold")));
        found.dangers().forEach(words -> remarks.getChildren().add(Widgets.label(words, "warning-box")));
        found.notes().forEach(words -> remarks.getChildren().add(Widgets.label(words)));
        remarks.getChildren()
                .add(Widgets.label(Messages.text("merge.help", found.other().number()), "text-muted"));
        Field understood = requireNonNull(fields).get("understood");
        understood.value().set("");
        Widgets.show(understood, !found.dangers().isEmpty());
        merge.setDisable(!found.obstacles().isEmpty());
    }

    /** What was refused may have been refused for being out of date, so the records are read again. */
    private void failed(Throwable failure) {
        workspace.go().fail(failure);
        look();
    }

    @FXML
    private void back() {
        workspace.go().patient(both.get(0).id());
    }

    @FXML
    private void merge() {
        MergePreview seen = preview;
        requireNonNull(fields)
                .submit(
                        workspace.tasks(),
                        typed -> workspace
                                .clinic()
                                .merges()
                                .merge(
                                        seen.kept().patient().id(),
                                        seen.other().patient().id(),
                                        typed.with("seen", seen.seen())),
                        done -> MergeHistory.showRecord(
                                workspace,
                                done.kept(),
                                Messages.text(
                                        "merge.done",
                                        seen.other().number(),
                                        seen.kept().number())));
    }
}
