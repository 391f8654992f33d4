package health.corridor.analytics.activity.foot;

import health.corridor.analytics.activity.tick.Ticks;

/**
 * Finds the foot's own axes from the last few seconds, so that nothing later depends on how the sensor is mounted.
 *
 * <p>Up is where gravity points while the foot is planted. A moving foot hangs toe down and swings about joints behind
 * it, so its mean acceleration leans to the heel, which gives forward. A gyroscope sharpens that, because a foot turns
 * mostly about its sideways axis. Only sums and products of measured vectors are used, so turning the sensor turns the
 * axes with it, exactly.
 */
final class FootAxes {
    private static final double KEEP_OF_GRAVITY = 0.8;
    private static final double FORGET_PER_MOVING_TICK = 0.1;
    private static final int POWER_ITERATIONS = 4;

    private Vector gravity = Vector.ZERO;
    private Vector lean = Vector.ZERO;
    private final double[][] turning = new double[3][3];
    private Vector up = Vector.ZERO;
    private Vector forward = Vector.ZERO;
    private Vector sideways = Vector.ZERO;

    void update(Motion motion) {
        gravity = gravity.times(KEEP_OF_GRAVITY).plus(plantedAcceleration(motion), 1);
        up = gravity.unit();
        remember(motion);
        Vector roughlySideways = up.cross(lean.times(-1)).unit();
        sideways = motion.hasRotation ? mainAxisNear(roughlySideways) : roughlySideways;
        forward = sideways.cross(up);
    }

    private static Vector plantedAcceleration(Motion motion) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < Ticks.SAMPLES; i++) {
            double calm = 1 / (1 + motion.unrest[i] * motion.unrest[i]);
            x += calm * calm * motion.acceleration[0][i];
            y += calm * calm * motion.acceleration[1][i];
            z += calm * calm * motion.acceleration[2][i];
        }
        return new Vector(x, y, z);
    }

    /** Only movement wears the memory away, so the axes outlast a rest. */
    private void remember(Motion motion) {
        float[] moving = new float[Ticks.SAMPLES];
        double movingShare = 0;
        for (int i = 0; i < Ticks.SAMPLES; i++) {
            float square = motion.unrest[i] * motion.unrest[i];
            moving[i] = square / (1 + square);
            movingShare += moving[i] / Ticks.SAMPLES;
        }
        double keep = 1 - FORGET_PER_MOVING_TICK * movingShare;
        float[][] acceleration = motion.acceleration;
        lean = lean.times(keep)
                .plus(
                        new Vector(
                                dot(moving, acceleration[0]),
                                dot(moving, acceleration[1]),
                                dot(moving, acceleration[2])),
                        1);
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column <= row; column++) {
                turning[row][column] = keep * turning[row][column] + dot(motion.rotation[row], motion.rotation[column]);
                turning[column][row] = turning[row][column];
            }
        }
    }

    private Vector mainAxisNear(Vector start) {
        Vector axis = start;
        for (int i = 0; i < POWER_ITERATIONS; i++) {
            axis = new Vector(row(0).dot(axis), row(1).dot(axis), row(2).dot(axis))
                    .across(up)
                    .unit();
        }
        return axis;
    }

    private Vector row(int index) {
        return new Vector(turning[index][0], turning[index][1], turning[index][2]);
    }

    private static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    Vector up() {
        return up;
    }

    Vector forward() {
        return forward;
    }

    /** To the left; turning about it lowers the toe. */
    Vector sideways() {
        return sideways;
    }
}
