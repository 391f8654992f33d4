package health.corridor.analytics.activity.foot;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import org.jspecify.annotations.Nullable;

/** A foot's accelerometer and gyroscope: which of them can be believed, and what they show. */
final class MotionSensor {
    private static final float MOST_M_PER_S2 = 2000;
    private static final float MOST_DEG_PER_S = 15_000;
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

    private final TickBuffer acceleration = new TickBuffer(3, MOST_M_PER_S2);
    private final TickBuffer rotation = new TickBuffer(3, MOST_DEG_PER_S);
    private final Health accelerometer = new Health(3, PINNED_M_PER_S2);
    private final Health gyroscope = new Health(3, PINNED_DEG_PER_S);
    private final MotionFeatures features = new MotionFeatures();
    private double recentSpread;
    private int distrustedTicks;
    private boolean idle;

    void add(Signal block, int from, int to, double tickStartS) {
        add(block, Channel.ACCELERATION, acceleration, from, to, tickStartS);
        add(block, Channel.ROTATION, rotation, from, to, tickStartS);
    }

    private static void add(Signal block, Channel channel, TickBuffer buffer, int from, int to, double tickStartS) {
        if (block.layout().has(channel)) {
            float[][] axes = {block.column(channel, 0), block.column(channel, 1), block.column(channel, 2)};
            buffer.add(tickStartS, block.timesS(), axes, from, to);
        }
    }

    /** Ends the tick and gives its features, or null when the sensor is absent or dead. */
    float @Nullable [] close(double tickStartS) {
        boolean hasAcceleration = close(acceleration, accelerometer, tickStartS);
        boolean hasRotation = close(rotation, gyroscope, tickStartS);
        boolean useRotation = hasRotation && gyroscopeWorks();
        // The two share a chip, so a dead accelerometer discredits the gyroscope as well.
        boolean works = hasAcceleration ? accelerometerWorks(useRotation) : useRotation;
        if (!works) {
            features.interrupt();
            return null;
        }
        idle = (!hasAcceleration || isIdle(accelerometer, LOUD_M_PER_S2))
                && (!useRotation || isIdle(gyroscope, LOUD_DEG_PER_S));
        return features.next(acceleration, hasAcceleration, rotation, useRotation);
    }

    /** Whether the last tick showed nothing but one value, or faint noise. */
    boolean idle() {
        return idle;
    }

    private static boolean isIdle(Health health, double loud) {
        return health.flat() || (health.noise().white() && health.spread() <= loud);
    }

    Terrain terrain() {
        return features.terrain();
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
        boolean noise = gyroscope.noise().white() && gyroscope.spread() > LOUD_DEG_PER_S;
        boolean leftBehind = gyroscope.flat() && accelerometer.spread() > STEADY_M_PER_S2;
        return distrustedTicks == 0 && !noise && !leftBehind && !gyroscope.frozen() && !gyroscope.pinned();
    }

    private boolean accelerometerWorks(boolean gyroscopeWorks) {
        boolean weightless = accelerometer.steadierThan(STEADY_M_PER_S2)
                && Math.abs(accelerometer.level() - Motion.GRAVITY) > GRAVITY_TOLERANCE;
        boolean turning = gyroscopeWorks && gyroscope.spread() > LOUD_DEG_PER_S;
        boolean frozen = accelerometer.frozen() && (!gyroscopeWorks || gyroscope.flat() || turning);
        boolean noise = !turning && accelerometer.noise().featureless() && accelerometer.spread() > LOUD_M_PER_S2;
        return !weightless && !noise && !frozen && !accelerometer.pinned();
    }
}
