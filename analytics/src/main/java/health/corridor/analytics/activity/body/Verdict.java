package health.corridor.analytics.activity.body;

/**
 * What one sensor says of one tick.
 *
 * @param chances in the order of the sensor's labels
 */
record Verdict(SensorModel sensor, long tick, double[] chances, boolean still) {}
