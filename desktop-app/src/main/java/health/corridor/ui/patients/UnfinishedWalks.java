package health.corridor.ui.patients;

import health.corridor.clinic.walktest.WalkTests;
import health.corridor.clinic.walktest.log.Ending;
import health.corridor.clinic.walktest.result.WalkTest;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The walk tests that wait to be finished, for whichever screen a user begins at. It hides while there are none. */
public final class UnfinishedWalks extends VBox {
    private static final int SHOWN = 3;

    /** Looks for them in the background. */
    public UnfinishedWalks(Workspace workspace) {
        super(6);
        Widgets.show(this, false);
        getStyleClass().add("needs-role");
        workspace.run(workspace.clinic().walkTests()::unfinished, tests -> {
            getChildren()
                    .setAll(tests.stream()
                            .limit(SHOWN)
                            .map(waiting -> offer(workspace, waiting))
                            .toList());
            Widgets.show(this, !tests.isEmpty());
        });
    }

    private static Node offer(Workspace workspace, WalkTests.Unfinished waiting) {
        WalkTest test = waiting.test();
        Label text = Widgets.label(Messages.text(
                test.ending() == Ending.INTERRUPTED ? "patients.interrupted" : "patients.unclosed",
                waiting.patient().details().fullName(),
                test.protocol().text("name"),
                Formats.dateTime(test.start().at()),
                Formats.clock(test.durationS())));
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox row = new HBox(
                12,
                text,
                Widgets.button(
                        Messages.text("patients.finish"), () -> workspace.go().closing(waiting.patient(), test.id())));
        row.setAlignment(Pos.CENTER_LEFT);
        row.getStyleClass().add("warning-box");
        return row;
    }
}
