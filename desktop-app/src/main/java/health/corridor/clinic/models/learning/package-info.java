/** Learning from use: confirmed bouts, and the nightly job that checks them, retrains and promotes. */
@NullMarked
package health.corridor.clinic.models.learning;

import org.jspecify.annotations.NullMarked;
