package health.corridor.ui.access;

import health.corridor.ui.kit.Page;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;

/** Shows the recovery key, once. */
final class RecoveryKeyController implements Page {
    private final Entrance entrance;
    private final String recoveryKey;

    @FXML
    private TextField key;

    @FXML
    private CheckBox kept;

    RecoveryKeyController(Entrance entrance, String recoveryKey) {
        this.entrance = entrance;
        this.recoveryKey = recoveryKey;
    }

    @Override
    public void shown() {
        key.setText(recoveryKey);
        kept.requestFocus();
    }

    @FXML
    private void goOn() {
        entrance.show(true);
    }
}
