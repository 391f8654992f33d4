/** The screens of research studies. */
@NullMarked
package health.corridor.ui.studies;

import org.jspecify.annotations.NullMarked;
