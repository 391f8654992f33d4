package health.corridor.ui.lock;

import javafx.collections.FXCollections;
import javafx.event.EventDispatcher;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Holds the user's screen, and can draw another in front of it. What is behind keeps its state and keeps running. */
final class Curtain extends StackPane {
    private final Scene scene;
    private final EventDispatcher usualDispatcher;
    private final StackPane behind = new StackPane();
    private @Nullable Node front;
    private Runnable refocus = () -> {};

    Curtain(Scene scene) {
        this.scene = scene;
        this.usualDispatcher = scene.getEventDispatcher();
        getChildren().add(behind);
    }

    void hold(Node screen) {
        behind.getChildren().setAll(screen);
    }

    /** Pages listen for their keys on the scene, and would take letters out of a password, so the scene is passed by. */
    void draw(Node cover) {
        refocus = wayBackTo(scene.getFocusOwner());
        front = cover;
        behind.setVisible(false);
        getChildren().add(cover);
        scene.setEventDispatcher((event, tail) -> tail.dispatchEvent(event));
        cover.applyCss();
        notifyAccessibleAttributeChanged(AccessibleAttribute.CHILDREN);
    }

    void open() {
        scene.setEventDispatcher(usualDispatcher);
        getChildren().remove(front);
        front = null;
        behind.setVisible(true);
        notifyAccessibleAttributeChanged(AccessibleAttribute.CHILDREN);
        refocus.run();
    }

    /** A text field selects all when it takes the focus, and the next key would wipe out what was typed. */
    private static Runnable wayBackTo(@Nullable Node focused) {
        if (focused instanceof TextInputControl text) {
            int anchor = text.getAnchor();
            int caret = text.getCaretPosition();
            return () -> {
                text.requestFocus();
                text.selectRange(anchor, caret);
            };
        }
        return focused == null ? () -> {} : focused::requestFocus;
    }

    /** A screen reader is offered invisible nodes too. */
    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.CHILDREN && front != null
                ? FXCollections.singletonObservableList(front)
                : super.queryAccessibleAttribute(attribute, parameters);
    }
}
