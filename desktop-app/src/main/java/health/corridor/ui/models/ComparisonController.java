package health.corridor.ui.models;

import static health.corridor.text.Messages.text;
import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.models.Catalogue;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The cards of one track's models side by side, and the form that scores them on the same recordings. */
public final class ComparisonController implements Page {
    private static final double SHARED_WIDTH = 700;
    private static final double NARROWEST_CARD = 210;

    private final Workspace workspace;
    private final ModelWork work;
    private final Catalogue.Card first;
    private final String track;
    private final List<Catalogue.Card> rivals;
    private @Nullable Fields fields;

    @FXML
    private VBox root;

    @FXML
    private Label title;

    @FXML
    private Label nothing;

    @FXML
    private GridPane cards;

    @FXML
    private Button start;

    /** Starts with one model beside those that are in use for its sensors. */
    ComparisonController(Workspace workspace, ModelWork work, Catalogue catalogue, Catalogue.Card first) {
        this.workspace = workspace;
        this.work = work;
        this.first = first;
        this.track = first.model().facts().track();
        this.rivals = catalogue.cards().stream()
                .filter(card -> card.model().facts().track().equals(track))
                .toList();
    }

    @Override
    public void shown() {
        work.showIn(root);
        title.setText(text("models.compare.title", track));
        start.disableProperty().bind(work.running().or(nothing.visibleProperty()));
        Fields all = new Fields(root, workspace.go()::fail);
        fields = all;
        Map<String, String> versions = new LinkedHashMap<>();
        rivals.forEach(card -> versions.put(card.model().version(), card.model().version()));
        all.options("models").offer(versions);
        all.get("models")
                .value()
                .addListener((property, was, ticked) -> showCards(ticked.lines().toList()));
        all.fill(Form.EMPTY.with(
                "models",
                rivals.stream()
                        .filter(card -> card.equals(first)
                                || !Collections.disjoint(
                                        card.inUseFor(), first.model().facts().placements()))
                        .map(card -> card.model().version())
                        .toList()));
        all.get("models").focus();
        workspace.run(workspace.clinic().models().training()::supplies, supplies -> {
            Map<String, String> studies = new LinkedHashMap<>();
            supplies.stream()
                    .filter(each -> each.track().equals(track))
                    .forEach(each -> studies.put(
                            each.study().id().toString(), each.study().name()));
            all.options("studies").offer(studies);
            all.fill(Form.EMPTY.with("studies", studies.keySet()));
            Widgets.show(nothing, studies.isEmpty());
        });
    }

    private void showCards(List<String> versions) {
        cards.getChildren().clear();
        int column = 0;
        for (Catalogue.Card card : rivals) {
            if (versions.contains(card.model().version())) {
                List<Label> cells =
                        new ArrayList<>(List.of(Widgets.label(card.model().version(), "text-bold")));
                Label caution = Widgets.label("", "warning-box", "small-print");
                Widgets.say(caution, String.join(" ", ModelWords.cautions(card)));
                cells.add(caution);
                for (var line : ModelWords.card(card).entrySet()) {
                    if (column == 0) {
                        cards.add(Grids.heading(line.getKey()), 0, cells.size());
                    }
                    cells.add(Grids.cell(line.getValue()));
                }
                cells.forEach(cell ->
                        cell.setPrefWidth(Math.max(NARROWEST_CARD, SHARED_WIDTH / versions.size() - cards.getHgap())));
                cards.addColumn(++column, cells.toArray(Node[]::new));
            }
        }
    }

    @FXML
    private void start() {
        Fields all = requireNonNull(fields);
        all.attempt(typed -> work.start(
                root,
                false,
                progress -> workspace.clinic().models().training().compare(typed, progress),
                results -> new ScoresController(workspace, work, text("models.result.compared"), results),
                all::show));
    }

    @FXML
    private void back() {
        workspace
                .go()
                .within(new ModelsController(workspace, work, first.model().version()));
    }
}
