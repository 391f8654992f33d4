package health.corridor.ui.kit;

/** The controller of something that the shell shows. */
public interface Page {
    /** Called once the view is in the window; the place to take the focus. */
    default void shown() {}

    /** Called when the user asks to leave, sign out or close the window. The page lets that proceed now, later or never. */
    default void beforeLeaving(Runnable proceed) {
        proceed.run();
    }

    /** Whether a test or a recording is running, which the lock must not interrupt. */
    default boolean underWay() {
        return false;
    }

    /** Called before another page takes its place. */
    default void leave() {}

    /** Called off the JavaFX thread when the application ends while this page is shown. */
    default void release() {}
}
