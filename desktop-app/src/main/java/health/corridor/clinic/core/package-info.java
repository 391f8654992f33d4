/** What every feature shares: who acts, what they may do, the audit entry, and typed input. */
@NullMarked
package health.corridor.clinic.core;

import org.jspecify.annotations.NullMarked;
