package health.corridor.analytics.activity.papers.window;

/** Decides one recording's windows, and tells a {@link Timeline}. */
@FunctionalInterface
public interface Judge {
    /** Takes the next window. Those that no sensor filled are left out. */
    void accept(Window window);

    /** Decides the windows that were held back. */
    default void finish() {}

    /** Hears how fast the person travels. */
    default void speed(double timeS, double metresPerS) {}
}
