package health.corridor.analytics.activity.tick;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;

/** One chip's accelerometer and gyroscope, a tick at a time: their even samples, and which of them can be believed. */
public final class Inertial {
    private static final float MOST_M_PER_S2 = 2000;
    private static final float MOST_DEG_PER_S = 15_000;
    private static final double GRAVITY = 9.81;
    private static final double PINNED_M_PER_S2 = 14;
    private static final double PINNED_DEG_PER_S = 60;

    /** A steady accelerometer must read gravity, within this much. */
    private static final double GRAVITY_TOLERANCE = 3;

    private static final double STEADY_M_PER_S2 = 1;

    /** White noise of these sizes, all axes together, is more than a working sensor adds to a still foot. */
    private static final double LOUD_M_PER_S2 = 0.3;

    private static final double LOUD_DEG_PER_S = 5;

    /** A foot does not keep turning this fast short of a sprint, which the accelerometer shows well enough alone. */
    private static final double RACING_DEG_PER_S = 600;

    private static final int DISTRUST_TICKS = 20;

    /** With fewer samples a tick, a quick movement looks white, and only much louder noise is surely a fault. */
    private static final int SLOW_SAMPLES = 20;

    private static final double MUCH_LOUDER = 15;

    private final TickBuffer acceleration = new TickBuffer(3, MOST_M_PER_S2);
    private final TickBuffer rotation = new TickBuffer(3, MOST_DEG_PER_S);
    private final Health accelerometer = new Health(3, PINNED_M_PER_S2);
    private final Health gyroscope = new Health(3, PINNED_DEG_PER_S);
    private final boolean quick;
    private double recentSpread;
    private int distrustedTicks;
    private boolean idle;
    private boolean hasAcceleration;
    private boolean useRotation;

    /**
     * A chip with no samples yet.
     *
     * @param quick whether it may follow movements, such as writing, that a slow sensor samples as white noise
     */
    public Inertial(boolean quick) {
        this.quick = quick;
    }

    /** Takes a range of samples, all of one tick. */
    public void add(Signal block, int from, int to, double tickStartS) {
        add(block, Channel.ACCELERATION, acceleration, from, to, tickStartS);
        add(block, Channel.ROTATION, rotation, from, to, tickStartS);
    }

    private static void add(Signal block, Channel channel, TickBuffer buffer, int from, int to, double tickStartS) {
        if (block.layout().has(channel)) {
            float[][] axes = {block.column(channel, 0), block.column(channel, 1), block.column(channel, 2)};
            buffer.add(tickStartS, block.timesS(), axes, from, to);
        }
    }

    /** Ends the tick, and says whether the chip was present and alive. */
    public boolean close(double tickStartS) {
        hasAcceleration = close(acceleration, accelerometer, tickStartS);
        useRotation = close(rotation, gyroscope, tickStartS) && gyroscopeWorks();
        // The two share a chip, so a dead accelerometer discredits the gyroscope as well.
        boolean works = hasAcceleration ? accelerometerWorks(useRotation) : useRotation;
        if (works) {
            idle = (!hasAcceleration || isIdle(accelerometer, LOUD_M_PER_S2))
                    && (!useRotation || isIdle(gyroscope, LOUD_DEG_PER_S));
        }
        return works;
    }

    /** Whether the last tick had acceleration. */
    public boolean hasAcceleration() {
        return hasAcceleration;
    }

    /** Whether the last tick had rotation that can be believed. */
    public boolean hasRotation() {
        return useRotation;
    }

    /** The last tick's acceleration. */
    public TickBuffer acceleration() {
        return acceleration;
    }

    /** The last tick's rotation. */
    public TickBuffer rotation() {
        return rotation;
    }

    /** Whether the last tick showed nothing but one value, or faint noise. */
    public boolean idle() {
        return idle;
    }

    private static boolean isIdle(Health health, double loud) {
        return health.flat() || (health.noise().white() && health.spread() <= loud);
    }

    private static boolean close(TickBuffer buffer, Health health, double tickStartS) {
        boolean usable = buffer.resample(tickStartS);
        if (usable) {
            health.update(buffer, tickStartS);
        }
        buffer.clear();
        return usable;
    }

    private boolean gyroscopeWorks() {
        recentSpread += (gyroscope.spread() - recentSpread) / 3;
        distrustedTicks = recentSpread > RACING_DEG_PER_S ? DISTRUST_TICKS : Math.max(0, distrustedTicks - 1);
        boolean noise = gyroscope.noise().white() && isLoud(gyroscope, LOUD_DEG_PER_S);
        boolean leftBehind = gyroscope.flat() && accelerometer.spread() > STEADY_M_PER_S2;
        return distrustedTicks == 0 && !noise && !leftBehind && !gyroscope.frozen() && !gyroscope.pinned();
    }

    private boolean accelerometerWorks(boolean gyroscopeWorks) {
        boolean weightless = accelerometer.steadierThan(STEADY_M_PER_S2)
                && Math.abs(accelerometer.level() - GRAVITY) > GRAVITY_TOLERANCE;
        boolean turning = gyroscopeWorks && gyroscope.spread() > LOUD_DEG_PER_S;
        boolean frozen = accelerometer.frozen() && (!gyroscopeWorks || gyroscope.flat() || turning);
        boolean noise = !turning && accelerometer.noise().featureless() && isLoud(accelerometer, LOUD_M_PER_S2);
        return !weightless && !noise && !frozen && !accelerometer.pinned();
    }

    private boolean isLoud(Health health, double loud) {
        return health.spread() > (quick && health.samples() < SLOW_SAMPLES ? MUCH_LOUDER * loud : loud);
    }
}
