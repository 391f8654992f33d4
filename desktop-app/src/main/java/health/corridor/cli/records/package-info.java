/** Commands that open a clinic's records. */
@NullMarked
package health.corridor.cli.records;

import org.jspecify.annotations.NullMarked;
