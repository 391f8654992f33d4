package health.corridor.ui.audit;

import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import javafx.animation.Timeline;
import javafx.beans.binding.BooleanExpression;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;

/** Tells of a changed clock, on every page until it is dismissed. It watches for as long as it is in the window. */
public final class ClockBar extends HBox {
    private static final Duration LOOK_EVERY = Duration.seconds(30);

    private final Workspace workspace;
    private final BooleanExpression walking;
    private final Label warning = Widgets.label("");

    /** @param walking whether a walk test is on the screen, during which the bar neither looks nor shows */
    public ClockBar(Workspace workspace, BooleanExpression walking) {
        super(12);
        this.workspace = workspace;
        this.walking = walking;
        getStyleClass().add("warning-box");
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        warning.setMaxWidth(Double.MAX_VALUE);
        setHgrow(warning, Priority.ALWAYS);
        getChildren()
                .addAll(warning, Widgets.button(Messages.text("shell.dismiss"), () -> warning.setText(""), "small"));
        visibleProperty().bind(warning.textProperty().isNotEmpty().and(walking.not()));
        managedProperty().bind(visibleProperty());

        Timeline looking = Widgets.every(LOOK_EVERY, this::look);
        sceneProperty().addListener((property, was, scene) -> {
            looking.stop();
            if (scene != null) {
                look();
                looking.play();
            }
        });
    }

    private void look() {
        if (!walking.get()) {
            workspace.run(workspace.clinic().clock()::look, sentence -> sentence.ifPresent(warning::setText));
        }
    }
}
