package health.corridor.analytics.activity.learn;

/**
 * The size of a network, and how it is trained.
 *
 * @param steps batches of {@link #BATCH} examples
 * @param decay how hard the weights are drawn to zero
 * @param dropout the share of inputs that are hidden in each example
 */
public record Schedule(int firstUnits, int secondUnits, int steps, float peakRate, float decay, float dropout) {
    /** The examples of one step. */
    public static final int BATCH = 128;
}
