/** The pages that import recordings into a study, and export it. */
@NullMarked
package health.corridor.ui.convert;

import org.jspecify.annotations.NullMarked;
