package health.corridor.ui.recorder;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.studio.Script;
import health.corridor.clinic.studio.ScriptForm;
import health.corridor.clinic.studio.Studio;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import org.jspecify.annotations.Nullable;

/** Edits a study's guided scripts. */
final class ScriptsController implements Page {
    private final Workspace workspace;
    private final Studio studio;
    private final UUID study;
    private final Runnable back;
    private final StepRows rows = new StepRows();
    private List<Script> scripts = List.of();
    private Map<String, List<String>> labels = Map.of();
    private Script shown = blank();
    private Form untouched = Form.EMPTY;

    @FXML
    private Parent root;

    @FXML
    private ListView<String> list;

    @FXML
    private ScrollPane steps;

    @FXML
    private Label ready;

    @FXML
    private Button remove;

    ScriptsController(Workspace workspace, UUID study, Runnable back) {
        this.workspace = workspace;
        this.studio = workspace.clinic().studio();
        this.study = study;
        this.back = back;
    }

    @Override
    public void shown() {
        steps.setContent(rows);
        list.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, was, index) -> Platform.runLater(this::follow));
        untouched = fields().read();
        readLabels();
        readScripts(null);
        list.requestFocus();
    }

    @Override
    public void beforeLeaving(Runnable proceed) {
        if (mayDiscard()) {
            proceed.run();
        }
    }

    private static Script blank() {
        return Script.of("", List.of(Script.Step.of(ActivitySpan.LEGS, "sitting", 120)));
    }

    /** The rows come and go, so the fields are gathered afresh. */
    private Fields fields() {
        return new Fields(root, workspace.go()::fail);
    }

    private void readLabels() {
        workspace.run(() -> studio.studies().labels(study), found -> {
            labels = found;
            rows.offer(found);
        });
    }

    private void readScripts(@Nullable Script chosen) {
        workspace.run(() -> studio.scripts().of(study), found -> {
            scripts = found;
            list.getItems().setAll(found.stream().map(Script::name).toList());
            show(chosen == null ? found.get(0) : chosen);
        });
    }

    private void follow() {
        int index = list.getSelectionModel().getSelectedIndex();
        if (index >= 0 && !scripts.get(index).equals(shown)) {
            if (mayDiscard()) {
                show(scripts.get(index));
            } else {
                list.getSelectionModel().select(scripts.indexOf(shown));
            }
        }
    }

    private void show(Script script) {
        shown = script;
        list.getSelectionModel().select(scripts.indexOf(script));
        rows.show(script);
        fields().fill(ScriptForm.of(script));
        untouched = fields().read();
        remove.setDisable(script.version() == 0);
        Widgets.show(ready, script.version() == 0 && scripts.contains(script));
    }

    private boolean mayDiscard() {
        return fields().read().equals(untouched)
                || workspace
                        .dialogs()
                        .confirm(Messages.text("scripts.confirmDiscard"), Messages.text("scripts.discard"));
    }

    @FXML
    private void add() {
        if (mayDiscard()) {
            show(blank());
            fields().get("name").focus();
        }
    }

    @FXML
    private void addStep() {
        rows.addStep();
        steps.layout();
        steps.setVvalue(1);
    }

    @FXML
    private void addLabel() {
        List<String> tracks = List.copyOf(labels.keySet());
        List<String> names = tracks.stream().map(LabelWords::of).toList();
        workspace
                .dialogs()
                .choose(Messages.text("scripts.whichTrack"), names)
                .ifPresent(track -> workspace
                        .dialogs()
                        .ask(Messages.text("scripts.whichLabel"))
                        .ifPresent(label -> workspace.run(
                                () -> studio.studies().addLabel(study, tracks.get(names.indexOf(track)), label),
                                added -> readLabels())));
    }

    @FXML
    private void save() {
        Script from = shown;
        fields().submit(workspace.tasks(), typed -> studio.scripts().save(study, from, typed), saved -> {
            readScripts(saved);
            workspace.go().tell(Messages.text("scripts.saved", saved.name()));
        });
    }

    @FXML
    private void remove() {
        Script unwanted = shown;
        if (workspace
                .dialogs()
                .confirm(Messages.text("scripts.confirmRemove", unwanted.name()), Messages.text("scripts.remove"))) {
            workspace
                    .tasks()
                    .run(() -> studio.scripts().remove(study, unwanted), () -> readScripts(null), workspace.go()::fail);
        }
    }

    @FXML
    private void back() {
        beforeLeaving(back);
    }
}
