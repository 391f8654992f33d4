package health.corridor.analytics.activity.body;

/**
 * Up to the last eight seconds of one sensor at 24 Hz, the newest sample last.
 *
 * <p>Rows 0 to 2 are acceleration and 3 to 5 rotation, which means nothing without a gyroscope.
 */
final class Window {
    /** Samples in a tick. Slow sensors have no more, and a network must not learn to tell sensors apart by their rate. */
    static final int STEP = 12;

    static final int TICKS = 16;
    static final int LENGTH = TICKS * STEP;
    static final int AXES = 6;

    final float[][] samples = new float[AXES][LENGTH];

    /** How many of the newest ticks hold samples. */
    int ticks;

    boolean hasRotation;

    /** The rows that hold samples. */
    int axes() {
        return hasRotation ? AXES : 3;
    }

    /** The index of the first sample of the newest so many ticks, or of all if there are fewer. */
    int from(int newestTicks) {
        return LENGTH - STEP * Math.min(ticks, newestTicks);
    }
}
