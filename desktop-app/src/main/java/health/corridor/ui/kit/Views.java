package health.corridor.ui.kit;

import health.corridor.text.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;

/** Loads the FXML that lies beside a controller: {@code Live.fxml} for {@code LiveController}. */
public final class Views {
    private Views() {}

    /** The controller's view. */
    public static Parent load(Object controller) {
        Class<?> type = controller.getClass();
        FXMLLoader loader = new FXMLLoader(
                type.getResource(type.getSimpleName().replace("Controller", "") + ".fxml"), Messages.bundle());
        loader.setControllerFactory(declared -> controller);
        try {
            return loader.load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
