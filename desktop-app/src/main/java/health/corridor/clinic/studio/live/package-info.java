/** A participant's recording as it is made: its sensors, its script and the labels that are set on the way. */
@NullMarked
package health.corridor.clinic.studio.live;

import org.jspecify.annotations.NullMarked;
