/** Reports as PDF, and on paper. */
@NullMarked
package health.corridor.exchange.pdf;

import org.jspecify.annotations.NullMarked;
