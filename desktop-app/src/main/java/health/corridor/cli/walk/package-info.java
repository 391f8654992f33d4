/** The {@code walk} command. */
@NullMarked
package health.corridor.cli.walk;

import org.jspecify.annotations.NullMarked;
