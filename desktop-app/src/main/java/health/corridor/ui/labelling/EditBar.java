package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Editor;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The buttons for edits and for the view. */
final class EditBar extends HBox {
    EditBar(Tools tools) {
        super(5);
        EditorViewModel model = tools.model();
        Editor editor = model.editor();
        Button undo = tools.edit("undo", editor::undo);
        Button redo = tools.edit("redo", editor::redo);
        CheckBox snap = Tools.named(new CheckBox(), "snap");
        snap.setOnAction(event -> {
            model.act(model::toggleSnapping);
            tools.done().run();
        });
        Region gap = new Region();
        setHgrow(gap, Priority.ALWAYS);
        setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        undo,
                        redo,
                        tools.edit("split", editor::split),
                        tools.edit("merge", editor::merge),
                        tools.edit("delete", editor::delete),
                        snap,
                        gap,
                        tools.act("out", () -> model.zoom(EditorViewModel.ZOOM)),
                        tools.act("in", () -> model.zoom(1 / EditorViewModel.ZOOM)),
                        tools.act("fit", model::zoomToFocus),
                        tools.act("all", model.axis()::showAll),
                        signals(model, tools.done()));
        model.onChange(() -> {
            undo.setDisable(!editor.canUndo());
            redo.setDisable(!editor.canRedo());
            snap.setSelected(model.snapping());
        });
    }

    private static MenuButton signals(EditorViewModel model, Runnable done) {
        MenuButton menu = Tools.named(new MenuButton(), "signals");
        for (Lane lane : Lane.of(model.sensors())) {
            CheckMenuItem item = new CheckMenuItem(lane.name());
            item.setSelected(model.lanes().contains(lane));
            item.setOnAction(event -> model.act(() -> model.show(lane, item.isSelected())));
            menu.getItems().add(item);
        }
        menu.setOnHidden(event -> done.run());
        menu.setDisable(menu.getItems().isEmpty());
        return menu;
    }
}
