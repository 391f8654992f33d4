package health.corridor.analytics.gait.foot;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * One movement of a foot from the ground to the ground. Whether it was part of a walk is decided later.
 *
 * @param liftS when the foot left the ground
 * @param landS when it touched down
 * @param timing what those two times were read from
 * @param vigour the peak load just after landing when timed by load, else the amount of motion; comparable only with
 *     the same foot's strides, and NaN when unknown
 * @param path where the foot went; null without both an accelerometer and a gyroscope
 */
public record Stride(
        double liftS,
        double landS,
        Timing timing,
        double vigour,
        @Nullable Path path) {
    /** What marks the two ends of a swing. */
    public enum Timing {
        /** The load on the pressure cells. */
        LOAD,
        /** The foot's pitch at toe-off and heel strike. */
        PITCH,
        /** Only the start and end of motion, which overstate the swing. */
        MOTION
    }

    /** How far a path can be relied on. */
    public enum Trust {
        SOUND,
        /** The sensor ran out of range. */
        CLIPPED,
        /** Samples were too far apart, or the foot did not come out at rest. */
        DOUBTFUL
    }

    /**
     * The result of following a foot through the air.
     *
     * @param shiftM the level displacement in the sensor's axes at lift-off, so forwards is the same for every stride
     * @param turnDeg the change of heading, positive to the left
     * @param misfit the speed left over at the end, which should be none, as a share of the top speed
     */
    public record Path(Vector3D shiftM, double turnDeg, double misfit, Trust trust) {
        /** The level distance covered. */
        public double lengthM() {
            return shiftM.getNorm();
        }
    }

    /** The time in the air. */
    public double swingS() {
        return landS - liftS;
    }

    /** Whether the path is there and has this trust. */
    public boolean is(Trust trust) {
        return path != null && path.trust() == trust;
    }

    /** The length by the path, whatever its trust; NaN without one. */
    public double lengthM() {
        return path == null ? Double.NaN : path.lengthM();
    }
}
