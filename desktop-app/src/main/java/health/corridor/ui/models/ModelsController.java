package health.corridor.ui.models;

import static health.corridor.text.Messages.text;

import health.corridor.clinic.models.Catalogue;
import health.corridor.clinic.models.Registry;
import health.corridor.exchange.saving.SavedFile;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** The registry: every model, and the card of the one that is picked. */
public final class ModelsController implements Page {
    private static final String EXTENSION = "model";

    private final Workspace workspace;
    private final ModelWork work;
    private final Registry registry;
    private final String first;
    private Subscription afterWork = Subscription.EMPTY;
    private Catalogue catalogue = new Catalogue(List.of(), List.of());

    @FXML
    private VBox root;

    @FXML
    private TableView<Catalogue.Card> table;

    @FXML
    private VBox card;

    @FXML
    private Button activate;

    @FXML
    private Button scores;

    @FXML
    private Button export;

    @FXML
    private Button remove;

    /** The screen. */
    public ModelsController(Workspace workspace, ModelWork work) {
        this(workspace, work, "");
    }

    /** The screen, with the card of this version. */
    ModelsController(Workspace workspace, ModelWork work, String first) {
        this.workspace = workspace;
        this.work = work;
        this.registry = workspace.clinic().models().registry();
        this.first = first;
    }

    /** Asks, and then puts a model to use. */
    static void activate(Workspace workspace, Catalogue.Card card, Runnable done) {
        if (workspace
                .dialogs()
                .confirm(ModelWords.activation(card.model(), ModelWords.cautions(card)), text("models.activate"))) {
            workspace
                    .tasks()
                    .run(
                            () -> workspace
                                    .clinic()
                                    .models()
                                    .registry()
                                    .activate(card.model().version()),
                            done,
                            workspace.go()::fail);
        }
    }

    @Override
    public void shown() {
        work.showIn(root);
        Widgets.column(table, "models.column.model", 24, row -> row.model().version());
        Widgets.column(
                table,
                "models.column.source",
                13,
                row -> Messages.name(row.model().maker()));
        Widgets.column(table, "models.column.macroF1", 12, row -> ModelWords.headline(row.model()));
        Widgets.column(table, "models.column.inUse", 16, ModelWords::standing);
        table.setPlaceholder(new Label());
        table.getSelectionModel().selectedItemProperty().addListener((property, was, picked) -> show(picked));
        show(null);
        refresh(first);
        afterWork = work.running()
                .subscribe((was, running) ->
                        refresh(picked() == null ? first : picked().model().version()));
        table.requestFocus();
    }

    @Override
    public void leave() {
        afterWork.unsubscribe();
    }

    private void refresh(String version) {
        workspace.run(registry::catalogue, found -> {
            catalogue = found;
            table.getItems().setAll(found.cards());
            int row = found.cards().stream()
                    .map(each -> each.model().version())
                    .toList()
                    .indexOf(version);
            table.getSelectionModel().clearAndSelect(Math.max(0, row));
            show(picked());
        });
    }

    private void show(Catalogue.@Nullable Card picked) {
        card.getChildren().clear();
        activate.setDisable(picked == null
                || picked.unreadable()
                || picked.inUseFor().containsAll(picked.model().facts().placements()));
        scores.setDisable(picked == null || picked.model().data() == null);
        export.setDisable(picked == null);
        remove.setDisable(picked == null || !catalogue.removable(picked.model()));
        if (picked != null) {
            GridPane lines = new GridPane(12, 6);
            ModelWords.card(picked)
                    .forEach((heading, line) ->
                            lines.addRow(lines.getRowCount(), Grids.heading(heading), Grids.cell(line)));
            card.getChildren().add(Widgets.label(picked.model().version(), "title-4"));
            ModelWords.cautions(picked)
                    .forEach(caution -> card.getChildren().add(Widgets.label(caution, "warning-box")));
            card.getChildren().add(lines);
        }
    }

    private Catalogue.Card picked() {
        return table.getSelectionModel().getSelectedItem();
    }

    @FXML
    private void activate() {
        String version = picked().model().version();
        activate(workspace, picked(), () -> refresh(version));
    }

    @FXML
    private void scores() {
        String version = picked().model().version();
        workspace.run(() -> registry.result(version), result -> {
            if (root.getScene() != null) {
                workspace.go().within(new ScoresController(workspace, work, text("models.scores"), List.of(result)));
            }
        });
    }

    @FXML
    private void export() {
        String version = picked().model().version();
        workspace
                .dialogs()
                .chooseTarget(version.replaceAll("[^A-Za-z0-9]+", "-") + "." + EXTENSION)
                .ifPresent(file -> workspace
                        .tasks()
                        .run(
                                () -> SavedFile.write(file, registry.export(version)),
                                () -> workspace.go().tell(text("models.exported", file)),
                                workspace.go()::fail));
    }

    @FXML
    private void remove() {
        String version = picked().model().version();
        if (workspace.dialogs().confirm(text("models.remove.ask", version), text("models.remove"))) {
            workspace.tasks().run(() -> registry.remove(version), () -> refresh(""), workspace.go()::fail);
        }
    }

    @FXML
    private void importFile() {
        workspace
                .dialogs()
                .chooseFile(text("models.import"), List.of(EXTENSION))
                .ifPresent(file -> workspace.run(() -> registry.importFile(file), model -> {
                    workspace.go().tell(text("models.imported", model.version()));
                    refresh(model.version());
                }));
    }

    @FXML
    private void train() {
        workspace.go().within(new TrainController(workspace, work));
    }

    @FXML
    private void compare() {
        Optional.ofNullable(picked())
                .ifPresent(
                        picked -> workspace.go().within(new ComparisonController(workspace, work, catalogue, picked)));
    }

    @FXML
    private void history() {
        workspace.go().within(new ActivationsController(workspace, work));
    }

    @FXML
    private void learning() {
        workspace.go().within(new LearningController(workspace, work));
    }
}
