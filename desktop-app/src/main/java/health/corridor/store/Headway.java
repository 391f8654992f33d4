package health.corridor.store;

/** Hears how far a copy of the records has come. To cancel it throws, and nothing is kept. */
@FunctionalInterface
public interface Headway {
    /** Hears nothing, and never cancels. */
    Headway NONE = (step, done, total) -> {};

    /** Reports on a step, which is in words for the user. */
    void report(String step, long done, long total);
}
