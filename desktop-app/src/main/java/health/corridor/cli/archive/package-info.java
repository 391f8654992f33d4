/** {@code export record} and {@code export research}. */
@NullMarked
package health.corridor.cli.archive;

import org.jspecify.annotations.NullMarked;
