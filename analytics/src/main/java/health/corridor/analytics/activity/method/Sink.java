package health.corridor.analytics.activity.method;

/** Receives one track's decisions, in time order and without overlap. Time that is left out is unknown. */
@FunctionalInterface
public interface Sink {
    /** The label that makes no claim. */
    String UNKNOWN = "unknown";

    /**
     * The label of a stretch of time. A live decision covers the time during which a screen shows it, which starts no
     * earlier than the last sample that it rests on. When every sensor has fallen silent, a live reader says
     * {@link #UNKNOWN} as the clock advances.
     *
     * @param confidence the chance, from 0 to 1, that the label is right; 0 for {@link #UNKNOWN}
     */
    void add(double startS, double endS, String label, double confidence);
}
