package health.corridor.analytics.activity.learn;

/**
 * A feature vector with the right answers.
 *
 * @param classes the class that each head should give, or {@link #UNLABELLED}
 */
public record Example(float[] features, int[] classes) {
    /** A head that learns nothing from this example. */
    public static final int UNLABELLED = -1;
}
