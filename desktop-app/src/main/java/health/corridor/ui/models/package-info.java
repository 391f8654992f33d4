/** The screens of the model registry. */
@NullMarked
package health.corridor.ui.models;

import org.jspecify.annotations.NullMarked;
