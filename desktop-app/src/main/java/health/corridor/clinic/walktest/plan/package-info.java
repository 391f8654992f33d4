/** What is settled before a walk: the protocol, the conditions, resting values and safety. */
@NullMarked
package health.corridor.clinic.walktest.plan;

import org.jspecify.annotations.NullMarked;
