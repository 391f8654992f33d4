/** The three steps before a walk: baseline, safety, and getting ready. */
@NullMarked
package health.corridor.ui.setup;

import org.jspecify.annotations.NullMarked;
