package health.corridor.analytics.activity.foot;

import health.corridor.analytics.activity.tick.Ticks;
import java.util.Arrays;

/** One tick of a motion sensor at the even rate. A channel that is absent or dead reads zero, and is flagged. */
final class Motion {
    static final double GRAVITY = 9.81;

    /** Acceleration in m/s², by axis. */
    final float[][] acceleration = new float[3][Ticks.SAMPLES];

    /** Rotation in degrees a second, by axis. */
    final float[][] rotation = new float[3][Ticks.SAMPLES];

    final float[] accelerationSize = new float[Ticks.SAMPLES];
    final float[] rotationSize = new float[Ticks.SAMPLES];

    /** How far the acceleration moved since the sample before, in m/s². */
    final float[] jolt = new float[Ticks.SAMPLES];

    /** Below 1 while the foot is planted, and far above it in a swing. */
    final float[] unrest = new float[Ticks.SAMPLES];

    boolean hasAcceleration;
    boolean hasRotation;

    /** Takes over the even samples of the channels that are flagged as usable. */
    void load(float[][] newAcceleration, float[][] newRotation, boolean continuous) {
        Vector before = continuous ? Vector.at(acceleration, Ticks.SAMPLES - 1) : Vector.at(newAcceleration, 0);
        copy(newAcceleration, acceleration, hasAcceleration);
        copy(newRotation, rotation, hasRotation);
        for (int i = 0; i < Ticks.SAMPLES; i++) {
            Vector now = Vector.at(acceleration, i);
            accelerationSize[i] = (float) now.length();
            rotationSize[i] = (float) Vector.at(rotation, i).length();
            if (hasAcceleration) {
                jolt[i] = (float) now.plus(i == 0 ? before : Vector.at(acceleration, i - 1), -1)
                        .length();
                unrest[i] = (float) (rotationSize[i] / 70 + Math.abs(accelerationSize[i] - GRAVITY) / 4 + jolt[i] / 5);
            } else {
                jolt[i] = 0;
                unrest[i] = rotationSize[i] / 50;
            }
        }
    }

    private static void copy(float[][] from, float[][] to, boolean usable) {
        for (int axis = 0; axis < to.length; axis++) {
            if (usable) {
                System.arraycopy(from[axis], 0, to[axis], 0, Ticks.SAMPLES);
            } else {
                Arrays.fill(to[axis], 0);
            }
        }
    }
}
