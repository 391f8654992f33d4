/** The members of staff, for an administrator. */
@NullMarked
package health.corridor.ui.staff;

import org.jspecify.annotations.NullMarked;
