/** A patient's whole record, and the research tables, as ZIP files. */
@NullMarked
package health.corridor.exchange.archive;

import org.jspecify.annotations.NullMarked;
