/** A saved test: its report on screen, and the ways to paper. */
@NullMarked
package health.corridor.ui.result;

import org.jspecify.annotations.NullMarked;
