/** The lock that hides the records from whoever finds the window unattended. */
@NullMarked
package health.corridor.ui.lock;

import org.jspecify.annotations.NullMarked;
