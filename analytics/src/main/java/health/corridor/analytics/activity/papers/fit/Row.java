package health.corridor.analytics.activity.papers.fit;

/**
 * One window's features and its class.
 *
 * @param example where the window stands among all those of the training
 */
public record Row(float[] values, int label, int person, int example) {
    /** The same window with other features. */
    public Row with(float[] other) {
        return new Row(other, label, person, example);
    }
}
