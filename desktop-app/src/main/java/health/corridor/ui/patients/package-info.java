/** Finding, adding and editing patients, and a patient's record. */
@NullMarked
package health.corridor.ui.patients;

import org.jspecify.annotations.NullMarked;
