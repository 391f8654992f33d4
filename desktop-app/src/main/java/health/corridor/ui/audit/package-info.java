/** The audit log's screen, and the warning of a changed clock. */
@NullMarked
package health.corridor.ui.audit;

import org.jspecify.annotations.NullMarked;
