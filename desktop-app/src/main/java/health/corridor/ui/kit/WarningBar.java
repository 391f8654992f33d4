package health.corridor.ui.kit;

import health.corridor.text.Messages;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A warning that stays on every page until it is dismissed, but never over a walk test. */
public final class WarningBar extends HBox {
    /** Shows the text while there is one. Dismissing empties it. */
    public WarningBar(StringProperty text, BooleanExpression walking) {
        super(12);
        Label warning = Widgets.label("");
        warning.textProperty().bind(text);
        warning.setMaxWidth(Double.MAX_VALUE);
        setHgrow(warning, Priority.ALWAYS);
        getStyleClass().add("warning-box");
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(warning, Widgets.button(Messages.text("shell.dismiss"), () -> text.set(""), "small"));
        visibleProperty().bind(text.isNotEmpty().and(walking.not()));
        managedProperty().bind(visibleProperty());
    }
}
