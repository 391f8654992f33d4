package health.corridor.analytics.activity.body;

import health.corridor.analytics.signal.Placement;
import java.util.SplittableRandom;

/** Ways in which a sensor may have been worn, as matrices from the way in which it was. */
final class Mounting {
    private static final double ANYHOW = 0.15;
    private static final double TILT = 0.1;

    /** The chance that each axis is reversed. A watch's z leaves its face, and its x lies along the forearm. */
    private static final double[] WRIST_FLIPS = {0.5, 0.2, 0};

    private static final double[] FLIPS = {0.5, 0.5, 0.5};

    private Mounting() {}

    /**
     * Mostly a little askew, and often mirrored for the other side of the body or turned end to end; sometimes anyhow.
     * Rotation takes the same matrix times its determinant.
     */
    static double[][] draw(Placement placement, SplittableRandom random) {
        boolean anyhow = random.nextDouble() < ANYHOW;
        double spread = anyhow ? 1 : TILT;
        double[][] matrix = rotation(
                anyhow ? bell(random) : 1, spread * bell(random), spread * bell(random), spread * bell(random));
        double[] flips = placement == Placement.WRIST ? WRIST_FLIPS : FLIPS;
        for (int axis = 0; axis < 3; axis++) {
            if (random.nextDouble() < flips[axis]) {
                for (int k = 0; k < 3; k++) {
                    matrix[axis][k] = -matrix[axis][k];
                }
            }
        }
        return matrix;
    }

    static double determinant(double[][] m) {
        return m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1])
                - m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0])
                + m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0]);
    }

    /** Near enough to a standard normal. */
    static double bell(SplittableRandom random) {
        return 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5);
    }

    /** The rotation of a quaternion of any length. */
    private static double[][] rotation(double w, double x, double y, double z) {
        double s = 2 / (w * w + x * x + y * y + z * z);
        return new double[][] {
            {1 - s * (y * y + z * z), s * (x * y - z * w), s * (x * z + y * w)},
            {s * (x * y + z * w), 1 - s * (x * x + z * z), s * (y * z - x * w)},
            {s * (x * z - y * w), s * (y * z + x * w), 1 - s * (x * x + y * y)}
        };
    }
}
