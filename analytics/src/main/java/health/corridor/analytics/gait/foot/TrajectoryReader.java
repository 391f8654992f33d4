package health.corridor.analytics.gait.foot;

import static health.corridor.analytics.gait.foot.Resampler.TICK_S;

import health.corridor.analytics.gait.foot.MotionDetector.Movement;
import health.corridor.analytics.gait.foot.Stride.Timing;
import health.corridor.analytics.gait.foot.Stride.Trust;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Reads movements with an accelerometer and a gyroscope together, and judges how far each path can be trusted. */
final class TrajectoryReader implements MotionDetector.Reader {
    private static final double LEAST_SHIFT_M = 0.03;
    private static final double LEAST_TURN_DEG = 8;
    /** No foot swings without rotating faster than this, so a gyroscope that stays below it is not listening. */
    private static final double LEAST_RATE_DEG_PER_S = 15;

    /** 2,000 °/s kept up for a tenth of a second. */
    private static final double IMPOSSIBLE_PEAK = 40;

    private static final double LARGEST_BIAS_DEG_PER_S = 15;
    private static final double NOISE_VARIANCE = 0.1;
    /** Capped, so that the offset can follow a sensor that warms up. */
    private static final double MOST_BIAS_WEIGHT = 100;

    private static final double LONGEST_STRIDE_M = 5;
    private static final double WIDEST_MEAN_SPACING_S = 0.03;
    private static final double WIDEST_SPACING_S = 0.095;
    private static final int MOST_CLIPPED_ROTATION_TICKS = 5;
    private static final int MOST_CLIPPED_ACCELERATION_TICKS = 8;

    private final double originS;
    private final Ticks acceleration;
    private final Ticks rotation;
    private Vector3D biasDegPerS = Vector3D.ZERO;
    private double biasWeight = 2;

    TrajectoryReader(double originS, Ticks acceleration, Ticks rotation) {
        this.originS = originS;
        this.acceleration = acceleration;
        this.rotation = rotation;
    }

    @Override
    public double unrestSquared(long tick) {
        return RhythmReader.rotationUnrestSquared(rotation, tick)
                + RhythmReader.gravityUnrestSquared(acceleration, tick) / 4
                + Math.min(1, RhythmReader.joltUnrestSquared(acceleration, tick) / 4);
    }

    /** A shuffling foot glides so evenly that it looks still in mid-swing. Its speed gives it away. */
    @Override
    public boolean hasLanded(Movement movement) {
        if (movement.isBrisk() || sampling(movement) != Trust.SOUND) {
            return true;
        }
        Trajectory.Speeds speeds = follow(movement).speedsFromRest();
        return speeds.endMPerS() < Math.max(0.2, 0.45 * speeds.topMPerS());
    }

    @Override
    public boolean read(Movement movement, List<Stride> strides) {
        if (movement.peak() > IMPOSSIBLE_PEAK || (movement.peak() > 1 && !rotates(movement))) {
            return false;
        }
        Trajectory trajectory = follow(movement);
        Vector3D shiftM = trajectory.shiftM();
        Trajectory.Speeds speeds = trajectory.speeds();
        Stride.Path path = new Stride.Path(
                shiftM, trajectory.turnDeg(), speeds.endMPerS() / speeds.topMPerS(), trust(movement, speeds, shiftM));
        if (path.trust() != Trust.SOUND && movement.mayHideStances()) {
            return false;
        }
        if (path.trust() == Trust.CLIPPED
                || path.lengthM() >= LEAST_SHIFT_M
                || Math.abs(path.turnDeg()) >= LEAST_TURN_DEG) {
            int[] swing = path.lengthM() < LEAST_SHIFT_M ? new int[0] : trajectory.swingTicks(shiftM);
            strides.add(
                    swing.length == 0
                            ? new Stride(
                                    timeS(movement.roseAt()),
                                    timeS(movement.fellAt()),
                                    Timing.MOTION,
                                    movement.vigour(),
                                    path)
                            : new Stride(
                                    timeS(movement.from() + swing[0]),
                                    timeS(movement.from() + swing[1]),
                                    Timing.PITCH,
                                    movement.vigour(),
                                    path));
        }
        return true;
    }

    /** Learns the gyroscope's offset. The steadier the second, the more it counts, since a standing foot also sways. */
    @Override
    public void stillUntil(long tick) {
        Vector3D mean = rotation.mean(tick - 99, tick);
        if (mean.getNorm() < LARGEST_BIAS_DEG_PER_S) {
            double weight = Math.pow(NOISE_VARIANCE + rotation.variance(tick - 99, tick), -2);
            biasWeight = Math.min(MOST_BIAS_WEIGHT, biasWeight) + weight;
            biasDegPerS = biasDegPerS.add(weight / biasWeight, mean.subtract(biasDegPerS));
        }
    }

    private Trajectory follow(Movement movement) {
        return new Trajectory(acceleration, rotation, biasDegPerS, movement.from(), movement.to());
    }

    private boolean rotates(Movement movement) {
        Vector3D atRest = rotation.vector(movement.from());
        for (long tick = movement.from(); tick <= movement.to(); tick++) {
            if (rotation.vector(tick).distance(atRest) > LEAST_RATE_DEG_PER_S) {
                return true;
            }
        }
        return false;
    }

    private Trust trust(Movement movement, Trajectory.Speeds speeds, Vector3D shiftM) {
        Trust sampling = sampling(movement);
        if (sampling != Trust.SOUND) {
            return sampling;
        }
        boolean cameToRest = speeds.endMPerS() < 0.8 + 0.4 * speeds.topMPerS();
        return cameToRest && shiftM.getNorm() < LONGEST_STRIDE_M ? Trust.SOUND : Trust.DOUBTFUL;
    }

    private Trust sampling(Movement movement) {
        int clippedRotation = 0;
        int clippedAcceleration = 0;
        double widestS = 0;
        double samples = 0;
        for (long tick = movement.from(); tick <= movement.to(); tick++) {
            clippedRotation += rotation.isClipped(tick) ? 1 : 0;
            clippedAcceleration += acceleration.isClipped(tick) ? 1 : 0;
            double spacingS = Math.max(rotation.spacingS(tick), acceleration.spacingS(tick));
            samples += TICK_S / spacingS;
            if (tick >= movement.roseAt() && tick < movement.fellAt()) {
                widestS = Math.max(widestS, spacingS);
            }
        }
        if (clippedRotation > MOST_CLIPPED_ROTATION_TICKS || clippedAcceleration > MOST_CLIPPED_ACCELERATION_TICKS) {
            return Trust.CLIPPED;
        }
        double meanSpacingS = (movement.to() - movement.from()) * TICK_S / samples;
        return widestS > WIDEST_SPACING_S || meanSpacingS > WIDEST_MEAN_SPACING_S ? Trust.DOUBTFUL : Trust.SOUND;
    }

    private double timeS(long tick) {
        return originS + tick * TICK_S;
    }
}
