package health.corridor.analytics.activity.train;

import java.util.Random;

/**
 * Signals that no foot makes: noise of many sizes and colours, with or without gravity. Learning them as
 * {@code unknown} gives the network something to say other than the nearest activity (Hendrycks, Mazeika and
 * Dietterich 2019).
 */
final class Junk {
    private Junk() {}

    /** Overwrites the samples from an index on. */
    static void overwrite(float[][] acceleration, float[][] rotation, int from, Random random) {
        double memory = random.nextBoolean() ? 0 : 0.97 * Math.sqrt(random.nextDouble());
        boolean gravity = random.nextBoolean();
        double forceSize = size(random, 0.25, 60);
        double spinSize = size(random, 0.3, 600);
        for (int axis = 0; axis < 3; axis++) {
            fill(acceleration[axis], from, gravity && axis == 2 ? 9.81 : 0, forceSize, memory, random);
            fill(rotation[axis], from, 0, spinSize, memory, random);
        }
    }

    private static double size(Random random, double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    private static void fill(float[] values, int from, double level, double size, double memory, Random random) {
        double fresh = Math.sqrt(1 - memory * memory);
        double noise = 0;
        for (int i = from; i < values.length; i++) {
            double bell = 2.45 * (random.nextFloat() + random.nextFloat() - 1);
            noise = memory * noise + fresh * bell;
            values[i] = (float) (level + size * noise);
        }
    }
}
