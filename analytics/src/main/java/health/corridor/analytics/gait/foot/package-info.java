/** Turns the samples of one foot into strides, as they arrive. Internal. */
@NullMarked
package health.corridor.analytics.gait.foot;

import org.jspecify.annotations.NullMarked;
