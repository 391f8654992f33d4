/** Recordings and whole sets, into and out of a study. */
@NullMarked
package health.corridor.exchange.sets;

import org.jspecify.annotations.NullMarked;
