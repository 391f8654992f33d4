/** The timeline editor, in which a recording is labelled. */
@NullMarked
package health.corridor.ui.labelling;

import org.jspecify.annotations.NullMarked;
