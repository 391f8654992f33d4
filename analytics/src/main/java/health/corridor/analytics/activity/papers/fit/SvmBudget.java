package health.corridor.analytics.activity.papers.fit;

/**
 * How many rows an SVM may have, since its time and memory grow by their square.
 *
 * @param rows for the machine that is kept
 * @param searchRows for each machine of the grid search
 * @param testRows for testing each of those
 */
public record SvmBudget(int rows, int searchRows, int testRows) {
    /** The budget of a main classifier, or of one that only stands in for it. */
    public static SvmBudget of(boolean spare) {
        return spare ? new SvmBudget(1500, 400, 250) : new SvmBudget(4000, 1000, 500);
    }
}
