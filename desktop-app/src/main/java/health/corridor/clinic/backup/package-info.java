/** Backups on request and every day, and how many are kept. */
@NullMarked
package health.corridor.clinic.backup;

import org.jspecify.annotations.NullMarked;
