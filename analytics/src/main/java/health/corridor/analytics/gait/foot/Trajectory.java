package health.corridor.analytics.gait.foot;

import static health.corridor.analytics.gait.foot.MotionDetector.MARGIN;
import static health.corridor.analytics.gait.foot.Resampler.TICK_S;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The path of a foot from one stance to the next, by strapdown integration with zero velocity at both ends (Foxlin
 * 2005). Everything is in the axes that the sensor had at the first stance, so the mounting does not matter.
 *
 * <p>We depart from the usual linear removal of drift. Most of the velocity error arises in the jolts of toe-off and
 * heel strike, so each tick takes a share of it in proportion to its squared jerk. That is the least-squares answer
 * when the noise grows with the jerk.
 */
final class Trajectory {
    static final double GRAVITY = 9.81;

    /** The share of a tick with no jerk at all, in (m/s²)²: it stands for bias and tilt, which drift steadily. */
    private static final double STEADY_DRIFT = 3;

    private final Vector3D[] forces;
    private final Vector3D[] ratesDegPerS;
    private final Vector3D gravity;
    private final Vector3D up;
    private final Rotation turned;
    private final int size;

    /** Follows the ticks after one up to another. */
    Trajectory(Ticks acceleration, Ticks rotation, Vector3D biasDegPerS, long from, long to) {
        size = (int) (to - from);
        forces = new Vector3D[size + 2 * MARGIN + 1];
        ratesDegPerS = new Vector3D[forces.length];
        Rotation attitude = Rotation.IDENTITY;
        for (int i = 0; i < forces.length; i++) {
            Vector3D rate = rotation.vector(from - MARGIN + i).subtract(biasDegPerS);
            Rotation halfTick = rotationBy(rate.scalarMultiply(Math.toRadians(TICK_S / 2)));
            attitude = attitude.applyTo(halfTick);
            forces[i] = attitude.applyTo(acceleration.vector(from - MARGIN + i));
            ratesDegPerS[i] = attitude.applyTo(rate);
            attitude = attitude.applyTo(halfTick);
        }
        turned = attitude;
        gravity = new Vector3D(0.5, meanForceAround(MARGIN), 0.5, meanForceAround(MARGIN + size));
        up = gravity.getNorm() > 0 ? gravity.normalize() : Vector3D.PLUS_K;
    }

    /** The level displacement. */
    Vector3D shiftM() {
        Vector3D velocity = Vector3D.ZERO;
        Vector3D position = Vector3D.ZERO;
        double blame = 0;
        double blameS = 0;
        for (int i = MARGIN + 1; i <= MARGIN + size; i++) {
            velocity = velocity.add(TICK_S, level(forces[i]));
            position = position.add(TICK_S, velocity);
            blame += STEADY_DRIFT + forces[i].distanceSq(forces[i - 1]);
            blameS += blame * TICK_S;
        }
        return position.subtract(blameS / blame, velocity);
    }

    /** The speed at the end, and the highest on the way, before any drift is removed. */
    Speeds speeds() {
        return speeds(gravity);
    }

    /** The same, without assuming that the foot is at rest at the end. */
    Speeds speedsFromRest() {
        return speeds(meanForceAround(MARGIN));
    }

    private Speeds speeds(Vector3D atRest) {
        Vector3D velocity = Vector3D.ZERO;
        double top = 0;
        for (int i = MARGIN + 1; i <= MARGIN + size; i++) {
            velocity = velocity.add(TICK_S, forces[i].subtract(atRest));
            top = Math.max(top, velocity.getNorm());
        }
        return new Speeds(velocity.getNorm(), top);
    }

    record Speeds(double endMPerS, double topMPerS) {}

    /** The rotation about the vertical. */
    double turnDeg() {
        Vector3D ahead = up.orthogonal();
        Vector3D after = turned.applyTo(ahead);
        return Math.toDegrees(Math.atan2(ahead.crossProduct(after).dotProduct(up), ahead.dotProduct(after)));
    }

    /**
     * Toe-off and heel strike in ticks from the start, or an empty array when the foot did not rock in that way. Toe-off
     * is where the toes pitch down fastest, and heel strike where they stop rising.
     */
    int[] swingTicks(Vector3D shiftM) {
        Vector3D toesDown = up.crossProduct(shiftM).normalize();
        double[] pitchRates = new double[size];
        double pitch = 0;
        double lowest = 0;
        int deepest = 0;
        for (int i = 0; i < size; i++) {
            pitchRates[i] = ratesDegPerS[MARGIN + 1 + i].dotProduct(toesDown);
            pitch += pitchRates[i] * TICK_S;
            if (pitch > lowest) {
                lowest = pitch;
                deepest = i;
            }
        }
        int lift = 0;
        for (int i = 0; i < deepest; i++) {
            lift = pitchRates[i] > pitchRates[lift] ? i : lift;
        }
        int land = deepest;
        double riseDeg = 0;
        double highestDeg = 0;
        for (int i = deepest + 1; i < size; i++) {
            riseDeg -= pitchRates[i] * TICK_S;
            if (riseDeg > highestDeg) {
                highestDeg = riseDeg;
                land = i;
            }
        }
        boolean rocked = lowest > 10 && highestDeg - riseDeg > 2 && land - lift >= 15;
        return rocked ? new int[] {lift + 1, land + 1} : new int[0];
    }

    private Vector3D level(Vector3D vector) {
        return vector.subtract(vector.dotProduct(up), up);
    }

    private Vector3D meanForceAround(int index) {
        Vector3D sum = Vector3D.ZERO;
        for (int i = index - MARGIN; i <= index + MARGIN; i++) {
            sum = sum.add(forces[i]);
        }
        return sum.scalarMultiply(1.0 / (2 * MARGIN + 1));
    }

    /** The series for tan(x/2)/x needs no trigonometry, and is exact to 1e-8 at 2,000 °/s. */
    private static Rotation rotationBy(Vector3D radians) {
        double square = radians.getNormSq();
        double scale = 0.5 + square / 24 + square * square / 240;
        // Commons Math's quaternions turn the frame, not the vector, hence the sign.
        return new Rotation(-1, scale * radians.getX(), scale * radians.getY(), scale * radians.getZ(), true);
    }
}
