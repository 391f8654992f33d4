/** A walk that is over: what was sensed, what was entered afterwards, and what it all means. */
@NullMarked
package health.corridor.clinic.walktest.result;

import org.jspecify.annotations.NullMarked;
