package health.corridor.ui.models;

import static health.corridor.text.Messages.text;
import static java.util.Objects.requireNonNull;

import health.corridor.clinic.models.shelf.ModelEntry;
import health.corridor.clinic.models.training.Result;
import health.corridor.clinic.models.training.Scorecard;
import health.corridor.text.Formats;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;

/** What training or a comparison found: the models side by side, and all the scores of the one that is picked. */
public final class ScoresController implements Page {
    private static final int ROW_HEIGHT = 30;
    private static final int HEADER_HEIGHT = 44;
    private static final int MOST_ROWS = 5;

    private final Workspace workspace;
    private final ModelWork work;
    private final String heading;
    private final List<Result> results;

    @FXML
    private VBox root;

    @FXML
    private Label title;

    @FXML
    private Button activate;

    @FXML
    private TableView<Result> table;

    @FXML
    private ScrollPane scroll;

    ScoresController(Workspace workspace, ModelWork work, String heading, List<Result> results) {
        this.workspace = workspace;
        this.work = work;
        this.heading = heading;
        this.results = results;
    }

    @Override
    public void shown() {
        work.showIn(root);
        title.setText(heading);
        Widgets.column(
                table,
                "models.column.model",
                28,
                result -> Optional.ofNullable(result.model())
                        .map(ModelEntry::version)
                        .orElse(text("models.result.untrained", result.method())));
        column("models.column.macroF1", scores -> ModelWords.score(scores.macroF1()));
        column("models.column.interval", scores -> ModelWords.range(scores.interval()));
        if (results.stream()
                .map(result -> result.report().scores())
                .anyMatch(scores -> scores != null && scores.folds() > 0)) {
            column("models.column.within", scores -> ModelWords.score(scores.withinPerson()));
        }
        column("models.column.scored", scores -> ModelWords.duration(scores.seconds()));
        Widgets.column(
                table,
                "models.column.warnings",
                10,
                result -> String.valueOf(result.report().allWarnings().size()));
        table.setPrefHeight(HEADER_HEIGHT + ROW_HEIGHT * Math.min(MOST_ROWS, results.size()));
        table.getItems().setAll(results);
        table.getSelectionModel().selectedItemProperty().addListener((property, was, picked) -> {
            activate.setDisable(picked == null || picked.model() == null);
            scroll.setContent(picked == null ? null : new ScoreSheet(picked.report(), workspace.theme()));
        });
        table.getSelectionModel().selectFirst();
        table.requestFocus();
    }

    private void column(String key, Function<Scorecard, String> cell) {
        Widgets.column(
                table,
                key,
                14,
                result ->
                        Optional.ofNullable(result.report().scores()).map(cell).orElse(Formats.MISSING));
    }

    /** The card is read again, since someone may have withdrawn while this page was open. */
    @FXML
    private void activate() {
        String version = requireNonNull(
                        table.getSelectionModel().getSelectedItem().model())
                .version();
        workspace.run(
                () -> workspace.clinic().models().registry().catalogue().card(version),
                card -> ModelsController.activate(
                        workspace, card, () -> workspace.go().within(new ModelsController(workspace, work, version))));
    }

    @FXML
    private void back() {
        workspace.go().models();
    }
}
