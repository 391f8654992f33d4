package health.corridor.analytics.activity.tick;

/** The clock of the analysis. Ticks are counted from time zero, so that all sensors share them. */
public final class Ticks {
    /** The length of a tick, which is also the time between decisions. */
    public static final double LENGTH_S = 0.5;

    /** The evenly spaced samples that stand for one tick, whatever the sensor's rate. */
    public static final int SAMPLES = 24;

    public static final double SAMPLE_S = LENGTH_S / SAMPLES;

    private Ticks() {}

    /** The tick that holds this time. */
    public static long at(double timeS) {
        return (long) Math.floor(timeS / LENGTH_S);
    }

    /** When a tick begins. */
    public static double startS(long tick) {
        return tick * LENGTH_S;
    }
}
