/** A participant's calibration, and the models that are made from it for that person alone. */
@NullMarked
package health.corridor.clinic.models.personal;

import org.jspecify.annotations.NullMarked;
