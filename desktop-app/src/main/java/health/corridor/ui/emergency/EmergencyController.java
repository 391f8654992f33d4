package health.corridor.ui.emergency;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.EmergencyClinic;
import health.corridor.clinic.core.Emergency;
import health.corridor.clinic.core.Form;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Workspace;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** Says what emergency access is, and asks for the reason. */
public final class EmergencyController implements Page {
    private final Workspace workspace;
    private final Function<Form, EmergencyClinic> begin;
    private final Consumer<EmergencyClinic> begun;
    private @Nullable Fields fields;

    @FXML
    private Parent root;

    @FXML
    private Label help;

    /** The screen, which hands on the use cases once the access has begun. */
    public EmergencyController(
            Workspace workspace, Function<Form, EmergencyClinic> begin, Consumer<EmergencyClinic> begun) {
        this.workspace = workspace;
        this.begin = begin;
        this.begun = begun;
    }

    @Override
    public void shown() {
        help.setText(Messages.text("emergency.help", Emergency.LIMIT.toMinutes()));
        fields = new Fields(root, workspace.go()::fail);
        fields.get("reason").focus();
    }

    @FXML
    private void begin() {
        requireNonNull(fields).submit(workspace.tasks(), begin, begun);
    }
}
