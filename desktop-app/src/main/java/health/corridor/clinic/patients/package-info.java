/** Patients, and their height and weight over time. */
@NullMarked
package health.corridor.clinic.patients;

import org.jspecify.annotations.NullMarked;
