/** Training and scoring on the studies' recordings. */
@NullMarked
package health.corridor.clinic.models.training;

import org.jspecify.annotations.NullMarked;
