/** Searching and verifying the audit log, and noticing by it that the clock was changed. */
@NullMarked
package health.corridor.clinic.audit;

import org.jspecify.annotations.NullMarked;
