package health.corridor.clinic.models.learning;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * How much better a new model's macro-F1 is than the old one's, as a mean over people with the 95 % interval of
 * Student's paired t. People are the unit, since one person's seconds are far from independent.
 */
record Gain(double mean, double low, double high) {
    /** A change of model has a cost of its own, so a real but smaller gain is not worth one. */
    static final double WORTH_HAVING = 0.01;

    /** The gain from two or more people's differences. */
    static Gain of(double... differences) {
        DescriptiveStatistics all = new DescriptiveStatistics(differences);
        double half = new TDistribution(differences.length - 1).inverseCumulativeProbability(0.975)
                * all.getStandardDeviation()
                / Math.sqrt(differences.length);
        return new Gain(all.getMean(), all.getMean() - half, all.getMean() + half);
    }

    boolean beyondNoise() {
        return low > 0 && mean >= WORTH_HAVING;
    }
}
