/** The simulated patient: footsteps, the movement of a foot, and what sensors read from it. Not exported. */
@NullMarked
package health.corridor.drivers.source.model;

import org.jspecify.annotations.NullMarked;
