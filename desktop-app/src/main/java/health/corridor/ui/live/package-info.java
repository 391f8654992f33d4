/** The walk on screen, as it happens or played again. */
@NullMarked
package health.corridor.ui.live;

import org.jspecify.annotations.NullMarked;
