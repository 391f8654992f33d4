/** The screen of the research export. */
@NullMarked
package health.corridor.ui.research;

import org.jspecify.annotations.NullMarked;
