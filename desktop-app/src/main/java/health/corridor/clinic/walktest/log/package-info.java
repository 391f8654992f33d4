/** What happened during a walk, as events that are only ever added to, and what follows from them. */
@NullMarked
package health.corridor.clinic.walktest.log;

import org.jspecify.annotations.NullMarked;
