package health.corridor.ui.models;

import static health.corridor.text.Messages.text;

import health.corridor.clinic.models.training.Embedding;
import health.corridor.clinic.models.training.ModelReport;
import health.corridor.clinic.models.training.Scorecard;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Theme;
import health.corridor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Everything that an evaluation found, on one scrolling sheet: warnings first, since they say how to read the rest. */
final class ScoreSheet extends VBox {
    private final ScoreCharts charts;

    ScoreSheet(ModelReport report, Theme theme) {
        super(10);
        this.charts = new ScoreCharts(theme);
        report.allWarnings().forEach(warning -> getChildren().add(Widgets.label(warning, "warning-box")));
        Scorecard scores = report.scores();
        if (scores != null) {
            add(scores);
        }
        Embedding embedding = report.embedding();
        if (embedding != null) {
            getChildren().addAll(grid(embedding), charts.embedded(embedding));
        }
    }

    private void add(Scorecard scores) {
        getChildren()
                .addAll(figures(scores), confusion(scores), Grids.beside(classes(scores), charts.calibration(scores)));
        Region people =
                parts("models.result.people", "models.result.peopleNote", "models.column.person", scores.people());
        getChildren()
                .add(
                        scores.variants().isEmpty()
                                ? people
                                : Grids.beside(
                                        people,
                                        parts(
                                                "models.result.variants",
                                                "models.result.variantsNote",
                                                "models.card.sensors",
                                                scores.variants())));
    }

    private static Node figures(Scorecard scores) {
        String on = text(scores.folds() > 0 ? "models.result.unseen" : "models.result.asItIs");
        String interval = scores.interval() == null
                ? text("models.result.noInterval")
                : text("models.result.interval", ModelWords.range(scores.interval()));
        List<Region> figures = new ArrayList<>();
        figures.add(figure(
                on,
                ModelWords.score(scores.macroF1()),
                interval + (scores.pooled() ? " " + text("models.result.pooled") : "")));
        if (scores.folds() > 0) {
            figures.add(figure(
                    text("models.result.within"),
                    ModelWords.score(scores.withinPerson()),
                    text("models.result.withinNote")));
        }
        figures.add(figure(
                text("models.result.accuracy"),
                ModelWords.score(scores.accuracy()),
                text(
                        "models.result.scored",
                        ModelWords.people(scores.people().size()),
                        ModelWords.duration(scores.seconds()))));
        return Grids.beside(figures.toArray(Region[]::new));
    }

    private static Region figure(String title, String value, String note) {
        VBox card = new VBox(
                Widgets.label(title, "text-muted"), Widgets.label(value, "figure"), Widgets.label(note, "small-print"));
        card.getStyleClass().add("panel");
        return card;
    }

    private static Node confusion(Scorecard scores) {
        Set<String> answers = new LinkedHashSet<>(scores.confusion().keySet());
        scores.confusion().values().forEach(row -> answers.addAll(row.keySet()));
        GridPane grid = new GridPane(2, 2);
        grid.addRow(0, Grids.heading(text("models.result.corner")));
        answers.forEach(said -> grid.addRow(0, axisHeading(said)));
        scores.confusion().forEach((truth, row) -> {
            int at = grid.getRowCount();
            double all = row.values().stream().mapToInt(Integer::intValue).sum();
            grid.addRow(at, axisHeading(truth));
            for (String said : answers) {
                int seconds = row.getOrDefault(said, 0);
                grid.addRow(
                        at,
                        Grids.shaded(
                                String.valueOf(seconds),
                                seconds / all,
                                said.equals(truth),
                                text("models.result.cell", truth, said, seconds)));
            }
        });
        return Grids.panel(text("models.result.confusion"), text("models.result.confusionNote"), sideways(grid));
    }

    private static Node grid(Embedding embedding) {
        List<Integer> lags = embedding.grid().stream()
                .map(Embedding.Cell::lag)
                .distinct()
                .sorted()
                .toList();
        List<Integer> dimensions = embedding.grid().stream()
                .map(Embedding.Cell::dimension)
                .distinct()
                .sorted()
                .toList();
        GridPane grid = new GridPane(2, 2);
        grid.add(Grids.heading(text("models.embedding.corner")), 0, 0);
        lags.forEach(lag -> grid.add(axisHeading(lag.toString()), 1 + lags.indexOf(lag), 0));
        dimensions.forEach(each -> grid.add(axisHeading(each.toString()), 0, 1 + dimensions.indexOf(each)));
        for (Embedding.Cell cell : embedding.grid()) {
            boolean chosen = cell.dimension() == embedding.dimension() && cell.lag() == embedding.lag();
            String score = ModelWords.score(cell.score());
            grid.add(
                    Grids.shaded(
                            score,
                            chosen ? 1 : 0,
                            chosen,
                            text("models.embedding.cell", cell.dimension(), cell.lag(), score)),
                    1 + lags.indexOf(cell.lag()),
                    1 + dimensions.indexOf(cell.dimension()));
        }
        return Grids.panel(
                text("models.embedding.grid"),
                text(
                        "models.embedding.chosen",
                        Messages.name(embedding.sensor()),
                        embedding.channel(),
                        embedding.dimension(),
                        embedding.lag()),
                grid);
    }

    private static Region classes(Scorecard scores) {
        GridPane grid = Grids.headed(
                "models.column.label",
                "models.column.seconds",
                "models.column.precision",
                "models.column.recall",
                "models.column.f1");
        scores.classes()
                .forEach(each -> Grids.scoreRow(
                        grid,
                        each.f1(),
                        each.label(),
                        String.valueOf(each.seconds()),
                        ModelWords.score(each.precision()),
                        ModelWords.score(each.recall())));
        return Grids.panel(text("models.result.classes"), "", grid);
    }

    /** The lowest score first, since that is the one to look into. */
    private static Region parts(String title, String note, String heading, List<Scorecard.OfPart> parts) {
        GridPane grid = Grids.headed(heading, "models.column.seconds", "models.column.macroF1");
        parts.stream()
                .sorted(Comparator.comparingDouble(part -> Objects.requireNonNullElse(part.macroF1(), 2.0)))
                .forEach(part -> Grids.scoreRow(grid, part.macroF1(), part.name(), String.valueOf(part.seconds())));
        return Grids.panel(text(title), text(note), grid);
    }

    private static Label axisHeading(String text) {
        Label label = Grids.heading(text);
        label.setPadding(new Insets(0, 4, 0, 4));
        GridPane.setHalignment(label, HPos.CENTER);
        GridPane.setValignment(label, VPos.CENTER);
        return label;
    }

    private static Node sideways(GridPane grid) {
        grid.setPadding(new Insets(0, 0, 10, 0));
        ScrollPane scroll = new ScrollPane(grid);
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setFitToHeight(true);
        scroll.setMinHeight(USE_PREF_SIZE);
        return scroll;
    }
}
