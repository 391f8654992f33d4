package health.corridor.ui.models;

import static health.corridor.text.Messages.text;

import health.corridor.clinic.models.Catalogue;
import health.corridor.clinic.models.Registry;
import health.corridor.clinic.models.shelf.Activation;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;

/** Every change to the models in use, and the way back. */
public final class ActivationsController implements Page {
    private final Workspace workspace;
    private final ModelWork work;
    private final Registry registry;
    private Catalogue catalogue = new Catalogue(List.of(), List.of());

    @FXML
    private VBox root;

    @FXML
    private Button rollBack;

    @FXML
    private TableView<Activation> table;

    ActivationsController(Workspace workspace, ModelWork work) {
        this.workspace = workspace;
        this.work = work;
        this.registry = workspace.clinic().models().registry();
    }

    @Override
    public void shown() {
        work.showIn(root);
        Widgets.column(table, "models.column.when", 16, change -> Formats.dateTime(change.at()));
        Widgets.column(table, "models.field.track", 8, Activation::track);
        Widgets.column(table, "models.column.change", 12, change -> Messages.name(change.change()));
        Widgets.column(table, "models.column.then", 44, change -> inUse(change.versions()));
        Widgets.column(table, "models.column.by", 16, Activation::by);
        table.setPlaceholder(Widgets.label(text("models.history.empty"), "text-muted"));
        rollBack.setDisable(true);
        table.getSelectionModel()
                .selectedItemProperty()
                .addListener(
                        (property, was, picked) -> rollBack.setDisable(picked == null || !catalogue.undoable(picked)));
        refresh();
        table.requestFocus();
    }

    private static String inUse(List<String> versions) {
        return versions.isEmpty() ? text("models.history.shipped") : String.join(", ", versions);
    }

    private void refresh() {
        workspace.run(registry::catalogue, found -> {
            catalogue = found;
            table.getItems().setAll(found.history());
            table.getSelectionModel().clearAndSelect(0);
        });
    }

    @FXML
    private void rollBack() {
        Activation latest = table.getSelectionModel().getSelectedItem();
        List<String> restored = catalogue.history().stream()
                .filter(change ->
                        change.track().equals(latest.track()) && Objects.equals(change.seq(), latest.backTo()))
                .flatMap(change -> change.versions().stream())
                .toList();
        String question = Stream.concat(
                        Stream.of(text("models.rollBack.ask", latest.track(), inUse(restored))),
                        restored.stream().flatMap(version -> ModelWords.cautions(catalogue.card(version)).stream()))
                .collect(Collectors.joining("\n\n"));
        if (workspace.dialogs().confirm(question, text("models.rollBack"))) {
            workspace.tasks().run(() -> registry.rollBack(latest), this::refresh, workspace.go()::fail);
        }
    }

    @FXML
    private void back() {
        workspace.go().models();
    }
}
