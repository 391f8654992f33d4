package health.corridor.analytics.activity;

import java.util.OptionalDouble;

/** How well one label was recognised. It does not change once handed out. */
public final class ClassScore {
    private final String label;
    private int labelled;
    private int said;
    private int right;
    private double confidenceSum;

    ClassScore(String label) {
        this.label = label;
    }

    void countLabelled() {
        labelled++;
    }

    void countSaid(boolean rightly, double confidence) {
        said++;
        right += rightly ? 1 : 0;
        confidenceSum += confidence;
    }

    /** The seconds right, labelled, and said. */
    int[] counts() {
        return new int[] {right, labelled, said};
    }

    /** The label. */
    public String label() {
        return label;
    }

    /** How many scored seconds truly had this label. */
    public int seconds() {
        return labelled;
    }

    /** The share of those seconds that were given it. */
    public double recall() {
        return (double) right / labelled;
    }

    /** The share of the seconds given this label that truly had it; empty when it was never given. */
    public OptionalDouble precision() {
        return shareOfSaid(right);
    }

    /** The mean confidence with which it was given, which should be near the precision. */
    public OptionalDouble meanConfidence() {
        return shareOfSaid(confidenceSum);
    }

    /** The harmonic mean of precision and recall. */
    public double f1() {
        return 2.0 * right / (labelled + said);
    }

    private OptionalDouble shareOfSaid(double amount) {
        return said == 0 ? OptionalDouble.empty() : OptionalDouble.of(amount / said);
    }
}
