/** The command line: results on standard output, messages on standard error. */
@NullMarked
package health.corridor.cli;

import org.jspecify.annotations.NullMarked;
