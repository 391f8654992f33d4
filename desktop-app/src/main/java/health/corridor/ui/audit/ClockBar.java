package health.corridor.ui.audit;

import health.corridor.ui.kit.WarningBar;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import javafx.animation.Timeline;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Duration;

/** Tells of a changed clock. */
public final class ClockBar {
    private static final Duration LOOK_EVERY = Duration.seconds(30);

    private ClockBar() {}

    /** A bar that watches the clock for as long as it is in the window, but not during a walk test. */
    public static WarningBar of(Workspace workspace, BooleanExpression walking) {
        StringProperty warning = new SimpleStringProperty("");
        Runnable look = () -> {
            if (!walking.get()) {
                workspace.run(workspace.clinic().clock()::look, sentence -> sentence.ifPresent(warning::set));
            }
        };
        Timeline looking = Widgets.every(LOOK_EVERY, look);
        WarningBar bar = new WarningBar(warning, walking);
        bar.sceneProperty().addListener((property, was, scene) -> {
            looking.stop();
            if (scene != null) {
                look.run();
                looking.play();
            }
        });
        return bar;
    }
}
