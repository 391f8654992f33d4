package health.corridor.analytics.activity.papers.fit;

/** Names the class of a row. */
@FunctionalInterface
public interface Classifier {
    /** The likeliest class. */
    Guess classify(float[] row);
}
