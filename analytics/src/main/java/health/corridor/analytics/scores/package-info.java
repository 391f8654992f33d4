/** Clinical scores and reference values. */
@NullMarked
package health.corridor.analytics.scores;

import org.jspecify.annotations.NullMarked;
