package health.corridor.ui.account;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Form;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.form.Passwords;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Workspace;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** Who is signed in, and a new password for them. */
public final class AccountController implements Page {
    private final Workspace workspace;
    private @Nullable Fields fields;

    @FXML
    private Parent root;

    @FXML
    private Label who;

    /** The screen. */
    public AccountController(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public void shown() {
        Actor actor = workspace.clinic().actor();
        who.setText(Messages.text("account.who", actor.label(), Messages.names(actor.roles())));
        fields = new Fields(root, workspace.go()::fail);
        fields.get("current").focus();
    }

    @FXML
    private void change() {
        Fields form = requireNonNull(fields);
        form.submit(workspace.tasks(), this::changePassword, cleared -> {
            form.fill(cleared);
            workspace.go().tell(Messages.text("account.changed"));
        });
    }

    private Form changePassword(Form typed) {
        return Passwords.use(
                typed,
                "current",
                current -> Passwords.use(typed, password -> {
                    workspace.clinic().account().changePassword(current, password);
                    return Passwords.BLANK;
                }));
    }
}
