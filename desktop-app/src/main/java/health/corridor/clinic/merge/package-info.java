/** Merging two records of one person, and undoing that. */
@NullMarked
package health.corridor.clinic.merge;

import org.jspecify.annotations.NullMarked;
