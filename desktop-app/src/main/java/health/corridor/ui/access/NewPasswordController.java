package health.corridor.ui.access;

import health.corridor.clinic.core.Form;
import health.corridor.ui.form.Passwords;
import javafx.fxml.FXML;

/** Where someone who signed in with a temporary password chooses their own. */
final class NewPasswordController extends DoorPage {
    private final Form signIn;

    NewPasswordController(Entrance entrance, Form signIn) {
        super(entrance, "password");
        this.signIn = signIn;
    }

    @FXML
    private void choose() {
        submit(
                (form, password) -> Passwords.use(
                        signIn,
                        temporary -> entrance.door().replacePassword(signIn.get("userName"), temporary, password)),
                entrance.enter());
    }

    @FXML
    private void back() {
        entrance.show(true);
    }
}
