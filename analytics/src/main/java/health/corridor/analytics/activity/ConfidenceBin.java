package health.corridor.analytics.activity;

/**
 * The answers given with a confidence from one value up to another. A well calibrated model's accuracy is near its
 * mean confidence.
 *
 * @param accuracy the share of them that was right
 */
public record ConfidenceBin(double from, double to, int seconds, double meanConfidence, double accuracy) {}
