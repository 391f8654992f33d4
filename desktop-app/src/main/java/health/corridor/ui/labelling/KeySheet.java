package health.corridor.ui.labelling;

import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;

/** Every key and gesture, laid over the timeline. The bundle has them as lines of "what|keys|mouse". */
final class KeySheet extends ScrollPane {
    KeySheet() {
        GridPane table = new GridPane();
        table.getStyleClass().add("key-table");
        List<String> lines = Messages.text("labelling.sheet").lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split("\\|");
            for (int column = 0; column < cells.length; column++) {
                Label cell = Widgets.label(cells[column]);
                Widgets.style(cell, "text-bold", row == 0);
                table.add(cell, column, row);
            }
        }
        setContent(table);
        setFitToWidth(true);
        setAccessibleText(Messages.text("labelling.sheet").replace("|", ": "));
        getStyleClass().add("key-sheet");
        setVisible(false);
    }
}
