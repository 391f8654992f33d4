package health.corridor.ui.labelling;

import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.Region;

/** Makes buttons that show their keys, and that give the keys back to the timeline. */
record Tools(EditorViewModel model, Runnable done) {
    /** A button for an edit, which the view follows. */
    Button edit(String name, Runnable action) {
        return button(name, () -> model.edit(action));
    }

    /** A button for anything else. */
    Button act(String name, Runnable action) {
        return button(name, () -> model.act(action));
    }

    /** Gives a control the words, and the key if there is one, that the bundle has under a name. */
    static <T extends Labeled> T named(T control, String name) {
        String entry = "labelling.tool." + name;
        control.setText(Messages.text(entry));
        control.setMinWidth(Region.USE_PREF_SIZE);
        control.getStyleClass().add("tool");
        if (Messages.bundle().containsKey(entry + ".key")) {
            String key = Messages.text(entry + ".key");
            Label cap = new Label(key);
            cap.getStyleClass().add("key-cap");
            control.setGraphic(cap);
            control.setContentDisplay(ContentDisplay.RIGHT);
            control.setAccessibleHelp(Messages.text("labelling.key", key));
        }
        return control;
    }

    private Button button(String name, Runnable action) {
        return named(
                Widgets.button("", () -> {
                    done.run();
                    action.run();
                }),
                name);
    }
}
