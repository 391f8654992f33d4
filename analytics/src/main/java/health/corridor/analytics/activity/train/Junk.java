package health.corridor.analytics.activity.train;

import java.util.Random;

/**
 * Signals that no gait makes: noise of many sizes and colours, and smooth waving without a footfall. Learning them as
 * {@code unknown} gives the network something to say other than the nearest activity (outlier exposure; Hendrycks,
 * Mazeika and Dietterich 2019).
 */
final class Junk {
    private static final double WAVING_SHARE = 0.45;

    private final int from;
    private final Random random;

    /** The share of each noise value that carries over to the next; 0 is white. */
    private final double memory;

    private Junk(int from, Random random) {
        this.from = from;
        this.random = random;
        memory = random.nextBoolean() ? 0 : 0.97 * Math.sqrt(random.nextDouble());
    }

    /** Overwrites the samples from an index on. */
    static void overwrite(double[] timesS, float[][] acceleration, float[][] rotation, int from, Random random) {
        Junk junk = new Junk(from, random);
        boolean waves = random.nextDouble() < WAVING_SHARE;
        double gravity = waves || random.nextDouble() < 0.7 ? 9.81 : 0;
        double forceNoise = junk.size(0.25, waves ? 4 : 20);
        double spinNoise = junk.size(0.1, waves ? 60 : 400);
        for (int axis = 0; axis < 3; axis++) {
            junk.fill(acceleration[axis], axis == 2 ? gravity : 0, forceNoise * junk.size(0.6, 1.6));
            junk.fill(rotation[axis], 0, spinNoise * junk.size(0.6, 1.6));
        }
        if (waves) {
            double rateHz = junk.size(0.5, 2.5);
            junk.addWave(timesS, acceleration, junk.size(3, 14), rateHz);
            junk.addWave(timesS, rotation, junk.size(20, 600), rateHz);
        }
    }

    /** A roughly bell-shaped draw with mean 0 and deviation 1, quicker than a Gaussian. */
    static double bell(Random random) {
        return 2.45 * (random.nextFloat() + random.nextFloat() - 1);
    }

    private double size(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    private void fill(float[] values, double level, double size) {
        double fresh = Math.sqrt(1 - memory * memory);
        double noise = 0;
        for (int i = from; i < values.length; i++) {
            noise = memory * noise + fresh * bell(random);
            values[i] = (float) (level + size * noise);
        }
    }

    private void addWave(double[] timesS, float[][] axes, double size, double rateHz) {
        for (float[] values : axes) {
            double height = size * random.nextDouble();
            double phase = random.nextDouble();
            for (int i = from; i < values.length; i++) {
                values[i] += (float) (height * StrictMath.sin(2 * Math.PI * (rateHz * timesS[i] + phase)));
            }
        }
    }
}
