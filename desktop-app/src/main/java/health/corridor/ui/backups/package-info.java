/** The backups that are kept, their plan, and making one now. */
@NullMarked
package health.corridor.ui.backups;

import org.jspecify.annotations.NullMarked;
