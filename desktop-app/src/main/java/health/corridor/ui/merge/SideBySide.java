package health.corridor.ui.merge;

import health.corridor.clinic.merge.Side;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;

/** Two records and the one that they make together, in columns. Each difference is tinted, and named in words. */
final class SideBySide extends GridPane {
    private static final double LABEL_PERCENT = 16;

    SideBySide(List<String> headings, List<Side> sides) {
        for (int column = 0; column <= sides.size(); column++) {
            ColumnConstraints width = new ColumnConstraints();
            width.setPercentWidth(column == 0 ? LABEL_PERCENT : (100 - LABEL_PERCENT) / sides.size());
            getColumnConstraints().add(width);
        }
        for (int i = 0; i < headings.size(); i++) {
            add(cell(headings.get(i), "text-bold"), i + 1, 0);
        }
        Fact.of(sides).forEach(fact -> line(headings, fact, fact.differs()));
        line(headings, Fact.entries(sides), false);
    }

    private void line(List<String> headings, Fact fact, boolean differs) {
        int row = getRowCount();
        String label = differs ? Messages.text("merge.differs", fact.label()) : fact.label();
        add(cell(label, differs ? "text-bold" : "text-muted"), 0, row);
        for (int i = 0; i < headings.size(); i++) {
            Label value = cell(fact.values().get(i));
            value.setAccessibleText(label + ", " + headings.get(i) + ": " + value.getText());
            Widgets.style(value, "differs", differs && i < 2);
            add(value, i + 1, row);
        }
    }

    private static Label cell(String text, String... styles) {
        Label label = Widgets.label(text, styles);
        label.getStyleClass().add("fact-cell");
        label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return label;
    }
}
