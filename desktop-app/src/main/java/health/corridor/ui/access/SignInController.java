package health.corridor.ui.access;

import javafx.fxml.FXML;

/** Sign-in. */
final class SignInController extends DoorPage {
    SignInController(Entrance entrance) {
        super(entrance, "userName");
    }

    @FXML
    private void signIn() {
        submit((form, password) -> entrance.door().signIn(form.get("userName"), password), entrance.enter());
    }

    @FXML
    private void forgot() {
        entrance.show(new RecoverController(entrance));
    }
}
