package health.corridor.ui.kit;

import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.TableView;

/**
 * Lays out one of each common control, unseen. Their first use loads some six hundred classes, which is better done
 * while the database opens on the other core than after it.
 */
public final class RehearsalController {
    @FXML
    private TableView<String> table;

    private RehearsalController() {}

    /** Does it, on the JavaFX thread. */
    public static void run() {
        RehearsalController controller = new RehearsalController();
        Parent view = Views.load(controller);
        Widgets.column(controller.table, "field.fullName", 1, text -> text);
        controller.table.getItems().add("");
        Parent root = new Scene(view).getRoot();
        root.applyCss();
        root.layout();
    }
}
