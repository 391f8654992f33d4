package health.corridor.ui.access;

import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Tasks;
import health.corridor.ui.kit.Views;
import java.util.function.Consumer;
import javafx.scene.Parent;

/** What the screens before sign-in share, and the ways between them. */
public record Entrance(FrontDoor door, Tasks tasks, Consumer<Parent> window, Consumer<Session> enter, boolean demo) {
    /** Shows the sign-in, or the set-up when there is no clinic yet. */
    public void show(boolean hasClinic) {
        show(hasClinic ? new SignInController(this) : new SetUpController(this));
    }

    void show(Page page) {
        window.accept(Views.load(page));
        page.shown();
    }
}
