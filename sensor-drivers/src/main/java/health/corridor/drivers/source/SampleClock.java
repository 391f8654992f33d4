package health.corridor.drivers.source;

/** The time that all sources of one session stamp their samples with. It never goes back, and any thread may read it. */
@FunctionalInterface
public interface SampleClock {
    /** The time now, in seconds. */
    double nowS();

    /**
     * A clock that starts at zero now, and that changes to the computer's date do not touch.
     *
     * @param speed 1 for real time; anything else is for stand-ins only
     */
    static SampleClock monotonic(double speed) {
        if (!(speed > 0 && Double.isFinite(speed))) {
            throw new IllegalArgumentException("A clock's speed is a finite number above 0");
        }
        long zeroNs = System.nanoTime();
        return () -> (System.nanoTime() - zeroNs) / 1e9 * speed;
    }
}
