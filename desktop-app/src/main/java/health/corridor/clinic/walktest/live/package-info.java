/** A walk as it happens: sensors, the clock, the clinician's keys, saving, and what the screen shows. */
@NullMarked
package health.corridor.clinic.walktest.live;

import org.jspecify.annotations.NullMarked;
