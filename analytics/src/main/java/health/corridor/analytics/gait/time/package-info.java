/** Sets of times, and amounts spread over time. Internal. */
@NullMarked
package health.corridor.analytics.gait.time;

import org.jspecify.annotations.NullMarked;
