package health.corridor.analytics.activity.train;

import java.util.Arrays;
import java.util.Random;

/** Makes samples look as a duller, noisier, slower or simpler sensor would have given them. */
final class LesserSensor {
    private static final double MUFFLED_SHARE = 0.15;
    private static final double NOISY_SHARE = 0.25;
    private static final double MOST_NOISE_M_PER_S2 = 0.17;
    private static final double MOST_NOISE_DEG_PER_S = 2;
    private static final double MOST_BIAS_DEG_PER_S = 4;
    private static final double WITHOUT_GYROSCOPE_SHARE = 0.2;
    private static final double WITHOUT_ACCELEROMETER_SHARE = 0.04;
    private static final double SLOW_SHARE = 0.12;

    private LesserSensor() {}

    /** Changes the samples in place, or leaves them be. One blank axis makes a whole sample missing. */
    static void imitate(float[][] acceleration, float[][] rotation, Random random) {
        if (random.nextDouble() < MUFFLED_SHARE) {
            float keep = 0.4f + 0.3f * random.nextFloat();
            muffle(acceleration, keep);
            muffle(rotation, keep);
        }
        if (random.nextDouble() < NOISY_SHARE) {
            addNoise(acceleration, MOST_NOISE_M_PER_S2 * random.nextDouble(), 0, random);
            addNoise(rotation, MOST_NOISE_DEG_PER_S * random.nextDouble(), MOST_BIAS_DEG_PER_S, random);
        }
        double draw = random.nextDouble();
        if (draw < WITHOUT_GYROSCOPE_SHARE + WITHOUT_ACCELEROMETER_SHARE) {
            Arrays.fill(draw < WITHOUT_GYROSCOPE_SHARE ? rotation[0] : acceleration[0], Float.NaN);
        }
        if (random.nextDouble() < SLOW_SHARE) {
            int every = 2 + random.nextInt(3);
            for (int i = 0; i < acceleration[0].length; i++) {
                if (i % every != 0) {
                    acceleration[0][i] = Float.NaN;
                    rotation[0][i] = Float.NaN;
                }
            }
        }
    }

    /** Softens the impacts, as a slipper or a sensor's own filter does. */
    private static void muffle(float[][] axes, float keep) {
        for (float[] axis : axes) {
            for (int pass = 0; pass < 2; pass++) {
                for (int i = 1; i < axis.length; i++) {
                    axis[i] += Float.isNaN(axis[i - 1]) ? 0 : keep * (axis[i - 1] - axis[i]);
                }
            }
        }
    }

    private static void addNoise(float[][] axes, double size, double mostBias, Random random) {
        for (float[] axis : axes) {
            double bias = mostBias * (2 * random.nextDouble() - 1);
            for (int i = 0; i < axis.length; i++) {
                axis[i] += (float) (bias + size * Junk.bell(random));
            }
        }
    }
}
