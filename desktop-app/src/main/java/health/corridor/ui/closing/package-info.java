/** The form after a walk, which also amends a saved one. */
@NullMarked
package health.corridor.ui.closing;

import org.jspecify.annotations.NullMarked;
