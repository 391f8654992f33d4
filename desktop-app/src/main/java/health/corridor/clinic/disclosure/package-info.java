/** Whole records and research tables, as they leave Corridor. */
@NullMarked
package health.corridor.clinic.disclosure;

import org.jspecify.annotations.NullMarked;
