package health.corridor.analytics.signal;

/**
 * One reading of an oximeter or heart-rate sensor. A value that was not measured is NaN.
 *
 * @param doubtful whether the device distrusted its own reading
 */
public record Vitals(double timeS, double heartRateBpm, double spo2Percent, boolean doubtful) {}
