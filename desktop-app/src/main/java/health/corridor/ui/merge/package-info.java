/** The screens that merge two records, and undo that. */
@NullMarked
package health.corridor.ui.merge;

import org.jspecify.annotations.NullMarked;
