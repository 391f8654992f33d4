package health.corridor.app;

import health.corridor.ui.kit.Theme;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.Alert;

/** Says why the window will not open, to someone who started Corridor from a menu and has no terminal. */
final class Notice {
    /** It closes by itself, so that a script which starts the window still gets its exit status. */
    private static final int SHOWN_S = Integer.getInteger("corridor.noticeS", 20);

    private static volatile CompletableFuture<Boolean> closed = CompletableFuture.completedFuture(true);

    private Notice() {}

    /** Shows the sentence, if the display answers, and returns at once. */
    static void show(String sentence) {
        CompletableFuture<Boolean> closing = new CompletableFuture<>();
        try {
            Platform.startup(() -> {
                Alert alert = new Alert(Alert.AlertType.WARNING);
                new Theme(alert.getDialogPane().getScene());
                alert.setTitle("Corridor");
                alert.setHeaderText(sentence);
                alert.setGraphic(null);
                alert.getDialogPane().setPrefWidth(520);
                alert.setOnHidden(event -> closing.complete(true));
                alert.show();
            });
            closed = closing.completeOnTimeout(true, SHOWN_S, TimeUnit.SECONDS);
        } catch (UnsupportedOperationException | IllegalStateException noDisplay) {
            closing.complete(false);
        }
    }

    /** Waits until the notice, if there is one, has closed. */
    static void await() {
        closed.join();
    }
}
