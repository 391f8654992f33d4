package health.corridor.analytics.activity.decide;

/**
 * All that the sensors say about one tick, before smoothing.
 *
 * @param activities the chance of each activity
 * @param postures the chance of each posture, given stillness
 * @param activityCeiling the most confidence in a movement that these sensors can justify
 * @param postureCeiling the same for a posture
 */
record Belief(double[] activities, double[] postures, double activityCeiling, double postureCeiling) {}
