package health.corridor.ui.kit;

import health.corridor.clinic.Clinic;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What every screen of a signed-in user is built from. */
public record Workspace(Clinic clinic, Tasks tasks, Navigator go, Theme theme, Dialogs dialogs, Sounds sounds) {
    /** Runs a use case in the background; a failure shows at the top of the window. */
    public <T> void run(Supplier<T> useCase, Consumer<T> done) {
        tasks.run(useCase, done, go::fail);
    }
}
