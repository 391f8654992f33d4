package health.corridor.ui.access;

import javafx.fxml.FXML;

/** The first run. */
final class SetUpController extends DoorPage {
    SetUpController(Entrance entrance) {
        super(entrance, "clinicName");
    }

    @FXML
    private void setUp() {
        submit(entrance.door()::setUp, key -> entrance.show(new RecoveryKeyController(entrance, key)));
    }

    @FXML
    private void restore() {
        entrance.restore();
    }
}
