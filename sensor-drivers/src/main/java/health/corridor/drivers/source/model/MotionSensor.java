package health.corridor.drivers.source.model;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** An accelerometer and a gyroscope on a foot: the foot's pose, differentiated, with a mounting, a bias and noise. */
final class MotionSensor {
    private static final Vector GRAVITY_M_PER_S2 = new Vector(0, 0, 9.80665);
    private static final double ACCELERATION_BIAS_M_PER_S2 = 0.02;
    private static final double ACCELERATION_NOISE_M_PER_S2 = 0.03;
    private static final double ROTATION_BIAS_DEG_PER_S = 0.15;
    private static final double ROTATION_NOISE_DEG_PER_S = 0.15;
    private static final double MOUNTING_TILT_DEG = 12;
    /** Even a slow sensor measures over a short time, and does not smear a stride. */
    private static final double LONGEST_APERTURE_S = 0.02;

    /** Specific force in m/s² and angular rate in degrees a second. */
    record Reading(Vector acceleration, Vector rotation) {}

    private static final Reading AT_REST = new Reading(GRAVITY_M_PER_S2, Vector.ZERO);

    private final FootTrack foot;
    private final double apertureS;
    private final SplittableRandom random;
    private final Rotation mounting;
    private final Vector accelerationBias;
    private final Vector rotationBias;

    /** Without a given mounting, the sensor lies roughly level and points anywhere. */
    MotionSensor(FootTrack foot, double rateHz, @Nullable Rotation mounting, SplittableRandom random) {
        this.foot = foot;
        this.random = random;
        apertureS = Math.min(LONGEST_APERTURE_S, 1 / rateHz);
        Vector tiltDeg = Vector.gaussian(random, MOUNTING_TILT_DEG);
        Rotation seeded = Rotation.ofDegrees(tiltDeg.x(), tiltDeg.y(), 360 * random.nextDouble());
        this.mounting = mounting == null ? seeded : mounting;
        accelerationBias = Vector.gaussian(random, ACCELERATION_BIAS_M_PER_S2);
        rotationBias = Vector.gaussian(random, ROTATION_BIAS_DEG_PER_S);
    }

    Reading read(double timeS) {
        Move move = foot.latestBy(timeS);
        Reading exact = move == null || timeS > move.endS() + apertureS ? AT_REST : differentiate(move, timeS);
        return new Reading(
                measured(exact.acceleration(), accelerationBias, ACCELERATION_NOISE_M_PER_S2),
                measured(exact.rotation(), rotationBias, ROTATION_NOISE_DEG_PER_S));
    }

    /** Differences over one sample's time also do the work of a real sensor's filter against aliasing. */
    private Reading differentiate(Move move, double timeS) {
        Pose before = move.poseAt(timeS - apertureS);
        Pose now = move.poseAt(timeS);
        Pose after = move.poseAt(timeS + apertureS);
        Vector acceleration = before.positionM()
                .plus(after.positionM())
                .minus(now.positionM().times(2))
                .times(1 / (apertureS * apertureS));
        Vector turnDeg = before.orientation()
                .degreesTo(now.orientation())
                .plus(now.orientation().degreesTo(after.orientation()));
        return new Reading(
                now.orientation().toBody(acceleration.plus(GRAVITY_M_PER_S2)), turnDeg.times(0.5 / apertureS));
    }

    private Vector measured(Vector exact, Vector bias, double noise) {
        return mounting.toBody(exact).plus(bias).plus(Vector.gaussian(random, noise));
    }
}
