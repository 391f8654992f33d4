/** The de-identified tables: what may leave for research, column by column. */
@NullMarked
package health.corridor.clinic.research;

import org.jspecify.annotations.NullMarked;
