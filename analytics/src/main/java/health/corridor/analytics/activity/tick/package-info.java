/** The half-second clock of the default method: each sensor's samples made even, and checked for faults. */
@NullMarked
package health.corridor.analytics.activity.tick;

import org.jspecify.annotations.NullMarked;
