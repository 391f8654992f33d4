/** Finds samples whose units or clock cannot be what the recording format says. Not exported. */
@NullMarked
package health.corridor.drivers.file.check;

import org.jspecify.annotations.NullMarked;
