/** Editing the labels of a recording: spans, their history, proposals, and signals summarised for drawing. */
@NullMarked
package health.corridor.clinic.labelling;

import org.jspecify.annotations.NullMarked;
