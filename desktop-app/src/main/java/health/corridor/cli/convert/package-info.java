/** The command that turns other tools' exports into recordings. */
@NullMarked
package health.corridor.cli.convert;

import org.jspecify.annotations.NullMarked;
