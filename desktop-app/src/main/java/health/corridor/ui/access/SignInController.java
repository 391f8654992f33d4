package health.corridor.ui.access;

import health.corridor.clinic.access.DemoUser;
import health.corridor.clinic.access.PasswordDue;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Form;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import javafx.fxml.FXML;
import javafx.scene.control.Label;

/** Sign-in. */
final class SignInController extends DoorPage {
    @FXML
    private Label hint;

    SignInController(Entrance entrance) {
        super(entrance, "userName");
    }

    @Override
    public void shown() {
        super.shown();
        Widgets.say(hint, entrance.demo() ? Messages.text("door.demo", DemoUser.NAME, DemoUser.PASSWORD) : "");
    }

    @FXML
    private void signIn() {
        submit(this::attempt, Runnable::run);
    }

    /** Gives what the window is to do next. */
    private Runnable attempt(Form form, char[] password) {
        try {
            Session session = entrance.door().signIn(form.get("userName"), password);
            return () -> entrance.enter().accept(session);
        } catch (PasswordDue temporary) {
            return () -> entrance.show(new NewPasswordController(entrance, form));
        }
    }

    @FXML
    private void forgot() {
        entrance.show(new RecoverController(entrance));
    }

    @FXML
    private void restore() {
        entrance.restore();
    }
}
