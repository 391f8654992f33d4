package health.corridor.ui.models;

import static health.corridor.text.Messages.text;

import health.corridor.ui.kit.Widgets;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Small tables of labels, which take the height of their rows and so can share one scrolling page. */
final class Grids {
    private Grids() {}

    static Label heading(String text) {
        Label label = Widgets.label(text, "field-label");
        label.setMinWidth(Region.USE_PREF_SIZE);
        GridPane.setValignment(label, VPos.TOP);
        return label;
    }

    static Label cell(String text) {
        Label label = Widgets.label(text, "small-print");
        GridPane.setValignment(label, VPos.TOP);
        return label;
    }

    /** A grid with a row of headings, given by their keys. */
    static GridPane headed(String... keys) {
        GridPane grid = new GridPane(14, 4);
        grid.addRow(0, Stream.of(keys).map(key -> heading(text(key))).toArray(Node[]::new));
        return grid;
    }

    /** Adds a row that ends in a bar, whose length repeats the score in the last cell. */
    static void scoreRow(GridPane grid, @Nullable Double score, String... cells) {
        int row = grid.getRowCount();
        grid.addRow(row, Stream.of(cells).map(Grids::cell).toArray(Node[]::new));
        grid.addRow(row, cell(ModelWords.score(score)));
        if (score != null) {
            ProgressBar bar = new ProgressBar(score);
            bar.getStyleClass().add("score-bar");
            bar.setAccessibleText(cells[0]);
            grid.addRow(row, bar);
        }
    }

    /** A cell of a matrix, shaded by a share from 0 to 1, and framed if it is marked. */
    static Label shaded(String text, double share, boolean marked, String spoken) {
        Label label = new Label(text);
        int shade = share >= 0.75 ? 3 : share >= 0.25 ? 2 : share >= 0.02 ? 1 : 0;
        label.getStyleClass().addAll("matrix-cell", "share-" + shade);
        Widgets.style(label, "marked", marked);
        label.setAccessibleText(spoken);
        return label;
    }

    /** A titled panel that shares a row's width equally. */
    static VBox panel(String title, String note, Node content) {
        Label remark = Widgets.label("", "small-print", "text-muted");
        Widgets.say(remark, note);
        VBox panel = new VBox(6, Widgets.label(title, "text-bold"), remark, content);
        panel.getStyleClass().add("panel");
        return panel;
    }

    /** Panels side by side, equally wide. */
    static GridPane beside(Region... panels) {
        GridPane row = new GridPane(10, 0);
        for (Region panel : panels) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / panels.length);
            row.getColumnConstraints().add(column);
            row.addRow(0, panel);
        }
        return row;
    }
}
