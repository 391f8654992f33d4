/** The registry of activity models: training, activation, personal calibration and retraining. */
@NullMarked
package health.corridor.clinic.models;

import org.jspecify.annotations.NullMarked;
