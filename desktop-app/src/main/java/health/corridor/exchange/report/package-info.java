/** A walk test in words and figures, the same on the screen, in the terminal and on paper. */
@NullMarked
package health.corridor.exchange.report;

import org.jspecify.annotations.NullMarked;
