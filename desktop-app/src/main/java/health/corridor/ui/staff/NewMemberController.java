package health.corridor.ui.staff;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Role;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.form.Passwords;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Workspace;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;

/** The form for a new member of staff. */
final class NewMemberController implements Page {
    private static final Form FRESH = Passwords.BLANK
            .with("fullName", "")
            .with("userName", "")
            .with("roles", "")
            .with("temporary", true);

    private final Workspace workspace;
    private final Consumer<String> done;
    private @Nullable Fields fields;

    @FXML
    private Parent root;

    NewMemberController(Workspace workspace, Consumer<String> done) {
        this.workspace = workspace;
        this.done = done;
    }

    @Override
    public void shown() {
        fields = new Fields(root, workspace.go()::fail);
        fields.options("roles").offer(Stream.of(Role.values()));
        fields.fill(FRESH);
    }

    @FXML
    private void add() {
        Fields form = requireNonNull(fields);
        form.submit(
                workspace.tasks(),
                typed -> Passwords.use(
                        typed, password -> workspace.clinic().staff().add(typed, password)),
                added -> {
                    form.fill(FRESH);
                    done.accept(Messages.text("staff.added", added.fullName()));
                });
    }
}
