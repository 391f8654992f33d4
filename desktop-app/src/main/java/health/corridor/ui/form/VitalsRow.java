package health.corridor.ui.form;

import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import java.util.List;
import javafx.beans.NamedArg;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The vital signs and both Borg scores of one moment, in a row. */
public final class VitalsRow extends HBox {
    private static final List<String> PARTS =
            List.of("spo2", "heartRate", "systolic", "diastolic", "breathlessness", "fatigue");

    /** Fields such as {@code rest.spo2}. A row under another leaves the headings out. */
    public VitalsRow(
            @NamedArg("moment") String moment, @NamedArg(value = "headed", defaultValue = "true") boolean headed) {
        super(10);
        String when = Messages.text("vitals." + moment);
        Label caption = Widgets.label(when, "text-bold");
        caption.setMinWidth(88);
        HBox.setMargin(caption, new Insets(headed ? 29 : 8, 0, 0, 0));
        getChildren().add(caption);
        for (String part : PARTS) {
            String heading = Messages.text("field." + part);
            Entry entry = new Entry(moment + "." + part, headed ? heading : "", "", 1, false);
            entry.getChildren().get(headed ? 1 : 0).setAccessibleText(when + ": " + heading);
            entry.setPrefWidth(0);
            HBox.setHgrow(entry, Priority.ALWAYS);
            getChildren().add(entry);
        }
    }
}
