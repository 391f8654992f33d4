/** Backups: those that are kept, their plan, making one now, and restoring one. */
@NullMarked
package health.corridor.ui.backups;

import org.jspecify.annotations.NullMarked;
