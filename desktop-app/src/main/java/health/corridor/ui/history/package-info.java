/** A patient's tests over time. */
@NullMarked
package health.corridor.ui.history;

import org.jspecify.annotations.NullMarked;
