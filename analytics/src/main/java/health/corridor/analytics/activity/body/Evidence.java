package health.corridor.analytics.activity.body;

/**
 * All that the sensors say of one tick, before smoothing.
 *
 * @param ceilings the most confidence in each label that these sensors can justify
 * @param weak whether it should give way to the ticks around it, as a still phone's word on where it is carried must
 */
record Evidence(long tick, double[] chances, double[] ceilings, boolean weak) {}
