package health.corridor.ui.shell;

import health.corridor.ui.kit.Widgets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Says, above every page, that the window is not in its ordinary mode, and offers the way out. */
final class ModeBar extends HBox {
    private final Label words = Widgets.label("", "text-bold");
    private final Button way;

    ModeBar(String style, String button, Runnable action) {
        super(12);
        way = Widgets.button(button, action, "small");
        getStyleClass().add(style);
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        words.setMaxWidth(Double.MAX_VALUE);
        setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(words, way);
        Widgets.show(this, false);
    }

    /** An empty sentence hides the bar. */
    void say(String sentence) {
        words.setText(sentence);
        Widgets.show(this, !sentence.isEmpty());
    }

    void offerWayOut(boolean offered) {
        Widgets.show(way, offered);
    }
}
