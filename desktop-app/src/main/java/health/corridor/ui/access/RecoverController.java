package health.corridor.ui.access;

import javafx.fxml.FXML;

/** A new password, on the strength of the recovery key. */
final class RecoverController extends DoorPage {
    RecoverController(Entrance entrance) {
        super(entrance, "userName");
    }

    @FXML
    private void recover() {
        submit(entrance.door()::recover, entrance.enter());
    }

    @FXML
    private void back() {
        entrance.show(true);
    }
}
