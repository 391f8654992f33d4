package health.corridor.analytics.activity.learn;

/** Arithmetic on the probabilities of a few exclusive states. */
public final class Chances {
    private Chances() {}

    /** Scales weights, in place, to sum to one. */
    public static double[] normalised(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= sum;
        }
        return weights;
    }

    /** The index of the highest chance. */
    public static int likeliest(double[] chances) {
        int best = 0;
        for (int i = 1; i < chances.length; i++) {
            best = chances[i] > chances[best] ? i : best;
        }
        return best;
    }
}
