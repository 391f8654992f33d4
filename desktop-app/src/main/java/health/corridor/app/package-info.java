/** The entry point, and the one place where everything is wired together. */
@NullMarked
package health.corridor.app;

import org.jspecify.annotations.NullMarked;
