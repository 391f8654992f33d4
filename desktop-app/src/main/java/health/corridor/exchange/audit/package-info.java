/** The audit log as a table. */
@NullMarked
package health.corridor.exchange.audit;

import org.jspecify.annotations.NullMarked;
