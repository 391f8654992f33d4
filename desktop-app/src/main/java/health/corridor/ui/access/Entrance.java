package health.corridor.ui.access;

import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.text.Failures;
import health.corridor.ui.backups.RestoreController;
import health.corridor.ui.kit.Dialogs;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Tasks;
import health.corridor.ui.kit.Views;
import health.corridor.ui.kit.Widgets;
import java.util.function.Consumer;
import javafx.scene.Parent;

/** What the screens before sign-in share, and the ways between them. */
public record Entrance(
        FrontDoor door, Tasks tasks, Dialogs dialogs, Consumer<Parent> window, Consumer<Session> enter, boolean demo) {
    /** Shows the sign-in, or the set-up when there is no clinic yet. A damaged folder gets the sign-in's way to a backup. */
    public void open() {
        tasks.run(door::hasClinic, this::show, damaged -> {
            SignInController page = new SignInController(this);
            show(page);
            Widgets.say(page.failure, Failures.sentence(damaged));
        });
    }

    void show(boolean hasClinic) {
        show(hasClinic ? new SignInController(this) : new SetUpController(this));
    }

    void show(Page page) {
        window.accept(Views.load(page));
        page.shown();
    }

    void restore() {
        show(new RestoreController(door.restorer(), dialogs, this::open));
    }
}
