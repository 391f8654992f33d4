package health.corridor.ui.convert;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.studio.Study;
import health.corridor.exchange.sets.SetFolder;
import health.corridor.exchange.sets.SetImport;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.io.File;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;

/** Imports a whole set into a study, asking once for what holds for all its people. */
public final class SetImportController implements Page {
    private static final int CODES_SHOWN = 12;

    private final Workspace workspace;
    private final Study study;
    private final Runnable back;
    private final ObjectProperty<@Nullable SetFolder> set = new SimpleObjectProperty<>();
    private @Nullable Fields fields;

    @FXML
    private Label title;

    @FXML
    private Button choose;

    @FXML
    private Node form;

    @FXML
    private Label found;

    @FXML
    private Label outcome;

    @FXML
    private ListView<String> refused;

    @FXML
    private LongJob job;

    @FXML
    private Button store;

    SetImportController(Workspace workspace, Study study, Runnable back) {
        this.workspace = workspace;
        this.study = study;
        this.back = back;
    }

    @Override
    public void shown() {
        fields = new Fields(form, workspace.go()::fail);
        fields.get("prefix").value().addListener(changed -> describe());
        title.setText(Messages.text("sets.importTitle", study.name()));
        Widgets.paragraphs(refused, sentence -> Messages.text("sets.notImported"), sentence -> sentence);
        choose.disableProperty().bind(job.running());
        form.disableProperty().bind(set.isNull());
        form.mouseTransparentProperty().bind(job.running());
        store.disableProperty().bind(job.running().or(set.isNull()));
        describe();
        choose.requestFocus();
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
    private void choose() {
        workspace
                .dialogs()
                .chooseFolder(Messages.text("sets.chooseTitle"))
                .ifPresent(folder -> workspace.run(() -> SetFolder.list(folder), listed -> {
                    set.set(listed);
                    // Who these people are was said of the folder before.
                    fields().get("samePeople").value().set("false");
                    describe();
                    fields().get("basis").focus();
                }));
    }

    @FXML
    private void store() {
        SetFolder chosen = requireNonNull(set.get());
        fields().submit(
                        job,
                        (typed, progress) ->
                                SetImport.run(workspace.clinic().studio(), study.id(), chosen, typed, progress),
                        done -> show(chosen, done));
    }

    private void describe() {
        SetFolder chosen = set.get();
        Widgets.show(outcome, false);
        Widgets.show(refused, false);
        if (chosen == null) {
            found.setText(Messages.text("sets.hint"));
            return;
        }
        String codes = chosen.codes(fields().read().get("prefix")).values().stream()
                .limit(CODES_SHOWN)
                .collect(Collectors.joining(", ", "", chosen.people().size() > CODES_SHOWN ? " …" : ""));
        found.setText(Messages.text(
                "sets.found", chosen.path().toString(), chosen.people().size(), chosen.recordings(), codes));
    }

    private void show(SetFolder from, SetImport.Outcome done) {
        boolean whole = done.refused().isEmpty();
        Widgets.say(
                outcome,
                Messages.text(
                        "sets.imported",
                        done.people(),
                        done.added(),
                        done.present(),
                        done.refused().size()));
        Widgets.style(outcome, "done-box", whole);
        Widgets.style(outcome, "warning-box", !whole);
        refused.getItems()
                .setAll(done.refused().stream()
                        .map(sentence -> sentence.replace(from.path() + File.separator, ""))
                        .toList());
        Widgets.show(refused, !whole);
    }

    private Fields fields() {
        return requireNonNull(fields);
    }
}
