/** From observations to labels: evidence, fusion of the feet, posture, and smoothing over time. */
@NullMarked
package health.corridor.analytics.activity.decide;

import org.jspecify.annotations.NullMarked;
