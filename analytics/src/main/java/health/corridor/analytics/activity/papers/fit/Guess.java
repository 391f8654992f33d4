package health.corridor.analytics.activity.papers.fit;

/**
 * A classifier's answer.
 *
 * @param score higher when it is surer, on a scale of the classifier's own; see {@link Confidence}
 */
public record Guess(int label, double score) {}
