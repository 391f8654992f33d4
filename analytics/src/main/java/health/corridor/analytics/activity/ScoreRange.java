package health.corridor.analytics.activity;

/** The two ends of an interval around a score. */
public record ScoreRange(double low, double high) {}
