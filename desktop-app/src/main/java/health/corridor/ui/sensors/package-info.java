/** Pictures of live sensors, and words for their state. */
@NullMarked
package health.corridor.ui.sensors;

import org.jspecify.annotations.NullMarked;
