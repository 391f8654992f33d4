package health.corridor.analytics.activity.decide;

import health.corridor.analytics.activity.learn.Chances;
import java.util.Arrays;

/**
 * A hidden Markov model in which a state mostly stays as it is (Antos, Albert and Kording), solved by the
 * forward-backward algorithm. All changes are equally likely: the order of activities in a study's protocol says
 * nothing about a patient's day.
 */
final class Smoother {
    private final double changeChance;
    private final double[] prior;

    /** @param changeChance the chance, each tick, that the state is drawn afresh */
    Smoother(int states, double changeChance) {
        this.changeChance = changeChance;
        prior = new double[states];
        restart();
    }

    /** Forgets the past, as after a gap. */
    void restart() {
        Arrays.fill(prior, 1.0 / prior.length);
    }

    /** Moves on by the first {@code count} ticks, and gives their chances in the light of all the ticks. */
    double[][] smooth(double[][] evidence, int count) {
        double[][] smoothed = new double[evidence.length][];
        double[] later = new double[prior.length];
        Arrays.fill(later, 1);
        for (int t = evidence.length - 1; t >= 0; t--) {
            smoothed[t] = later.clone();
            drift(weigh(later, evidence[t]));
        }
        for (int t = 0; t < count; t++) {
            weigh(smoothed[t], weigh(prior, evidence[t]));
            drift(prior);
        }
        return smoothed;
    }

    private static double[] weigh(double[] chances, double[] evidence) {
        for (int s = 0; s < chances.length; s++) {
            chances[s] *= evidence[s];
        }
        return Chances.normalised(chances);
    }

    private void drift(double[] chances) {
        for (int s = 0; s < chances.length; s++) {
            chances[s] += changeChance * (1.0 / chances.length - chances[s]);
        }
    }
}
