/** The pages that record a participant, and edit the scripts that guide one. */
@NullMarked
package health.corridor.ui.recorder;

import org.jspecify.annotations.NullMarked;
