/** Setting a clinic up, signing in, recovery, and the members of staff. */
@NullMarked
package health.corridor.clinic.access;

import org.jspecify.annotations.NullMarked;
