package health.corridor.analytics.activity.tick;

/** Measures how much a channel's latest samples look like noise. None of its tests depends on the noise's size. */
public final class NoiseMeter {
    /** About how many values, of all axes together, each running mean rests on; more when one tick holds more. */
    private static final int MEMORY = 240;

    private static final double WHITE_ROUGHNESS = 0.75;

    /** Gaussian noise has 3, and the impacts of any gait have far more. */
    private static final double MOST_KURTOSIS = 4;

    /** For noise that is alike on three axes, each has a third of the power. */
    private static final double MOST_AXIS_SHARE = 0.48;

    private final double[] powers;
    private final double[] shares;
    private double fourthPowers;
    private int steps;
    private double values;
    private double roughness;
    private double kurtosis;

    NoiseMeter(int axes) {
        powers = new double[axes];
        shares = new double[axes];
    }

    /** Takes a tick whose squared deviations from the mean of each axis add up to {@code squares}. */
    void update(TickBuffer buffer, double squares) {
        double power = measureSteps(buffer);
        if (!(squares > 0 && power > 0)) {
            return;
        }
        values = Math.min(values + steps, Math.max(steps, MEMORY));
        double weight = steps / values;
        // Von Neumann's (1941) ratio, halved: 1 for white noise, and near 0 for smooth motion.
        roughness += weight * (power / (2 * squares) - roughness);
        kurtosis += weight * (steps * fourthPowers / (power * power) - kurtosis);
        for (int axis = 0; axis < shares.length; axis++) {
            shares[axis] += weight * (powers[axis] / power - shares[axis]);
        }
    }

    private double measureSteps(TickBuffer buffer) {
        double total = 0;
        double fourth = 0;
        for (int axis = 0; axis < powers.length; axis++) {
            float[] samples = buffer.raw()[axis];
            double power = 0;
            for (int i = 1; i < buffer.count(); i++) {
                double step = samples[i] - samples[i - 1];
                power += step * step;
                fourth += step * step * step * step;
            }
            powers[axis] = power;
            total += power;
        }
        fourthPowers = fourth;
        steps = (buffer.count() - 1) * powers.length;
        return total;
    }

    /** Whether each sample is unrelated to the one before. So is a still foot's, but faintly. */
    public boolean white() {
        return roughness > WHITE_ROUGHNESS;
    }

    /** Whether it is white, without bursts, and alike on every axis, as a vehicle's shaking is not. */
    boolean featureless() {
        for (double share : shares) {
            if (share > MOST_AXIS_SHARE) {
                return false;
            }
        }
        return white() && kurtosis < MOST_KURTOSIS;
    }
}
