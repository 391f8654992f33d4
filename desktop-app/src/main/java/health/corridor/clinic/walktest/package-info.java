/** The use cases of walk tests, and their SQL. */
@NullMarked
package health.corridor.clinic.walktest;

import org.jspecify.annotations.NullMarked;
