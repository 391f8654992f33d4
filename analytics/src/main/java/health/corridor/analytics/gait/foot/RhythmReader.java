package health.corridor.analytics.gait.foot;

import static health.corridor.analytics.gait.foot.MotionDetector.MARGIN;
import static health.corridor.analytics.gait.foot.Resampler.TICK_S;

import health.corridor.analytics.gait.foot.MotionDetector.Movement;
import health.corridor.analytics.signal.Channel;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** Reads movements with an accelerometer or a gyroscope alone. It tells when the foot swung, but not how far. */
final class RhythmReader implements MotionDetector.Reader {
    private static final double UNIT_RATE_DEG_PER_S = 50;
    private static final double UNIT_ACCELERATION = 2;
    /** Cheap accelerometers misread gravity by this many m/s². */
    private static final double GRAVITY_TOLERANCE = 0.5;

    private static final double LEAST_PEAK = 1.2;
    private static final int SHORTEST_SWING_TICKS = 32;
    private static final double STEADY_VARIANCE = 0.2;
    private static final int STANCE_TICKS = 20;
    private static final int NEW_STANCE_TICKS = 70;

    private final double originS;
    private final Channel channel;
    private final Ticks ticks;
    private double[] atStance = new double[3];
    private boolean hasStood;

    RhythmReader(double originS, Channel channel, Ticks ticks) {
        this.originS = originS;
        this.channel = channel;
        this.ticks = ticks;
    }

    static double rotationUnrestSquared(Ticks rotation, long tick) {
        double unrest = rotation.norm(tick) / UNIT_RATE_DEG_PER_S;
        return unrest * unrest;
    }

    static double gravityUnrestSquared(Ticks acceleration, long tick) {
        double excess = Math.abs(acceleration.norm(tick) - Trajectory.GRAVITY) - GRAVITY_TOLERANCE;
        return excess > 0 ? excess * excess / (UNIT_ACCELERATION * UNIT_ACCELERATION) : 0;
    }

    /** Level acceleration hardly changes the size of the vector, but it does change the vector. */
    static double joltUnrestSquared(Ticks acceleration, long tick) {
        long from = acceleration.has(tick - MARGIN) ? tick - MARGIN : tick;
        return acceleration.variance(from, tick);
    }

    @Override
    public double unrestSquared(long tick) {
        return channel == Channel.ROTATION ? rotationUnrestSquared(ticks, tick) : departureSquared(tick);
    }

    /** Acceleration peaks far higher at impact, and dips in mid-swing. */
    @Override
    public double lullShareOfPeak() {
        return channel == Channel.ROTATION ? 0.2 : 0.09;
    }

    /** At every stance the foot lies as it did at the last, so anything else that it feels is motion. */
    private double departureSquared(long tick) {
        double departure = hasStood ? MathArrays.distance(ticks.xyz(tick), atStance) / UNIT_ACCELERATION : 0;
        // A slow swing is steady for moments too, so a new way of lying has to last.
        long from = tick - (departure < 1 ? STANCE_TICKS : NEW_STANCE_TICKS);
        if (tick % 5 == 0 && ticks.has(from) && ticks.variance(from, tick) < STEADY_VARIANCE) {
            atStance = ticks.mean(from, tick).toArray();
            hasStood = true;
        }
        return Math.max(departure * departure, gravityUnrestSquared(ticks, tick) + joltUnrestSquared(ticks, tick) / 4);
    }

    /** With no path to check, a gentle movement must be followed by a stance that is long in proportion. */
    @Override
    public boolean hasLanded(Movement movement) {
        return movement.isBrisk() || 4 * movement.lull() >= movement.fellAt() - movement.roseAt();
    }

    @Override
    public boolean read(Movement movement, List<Stride> strides) {
        if (movement.mayHideStances()) {
            return false;
        }
        if (movement.peak() >= LEAST_PEAK && movement.fellAt() - movement.roseAt() >= SHORTEST_SWING_TICKS) {
            strides.add(new Stride(
                    originS + movement.roseAt() * TICK_S,
                    originS + movement.fellAt() * TICK_S,
                    Stride.Timing.MOTION,
                    movement.vigour(),
                    null));
        }
        return true;
    }
}
