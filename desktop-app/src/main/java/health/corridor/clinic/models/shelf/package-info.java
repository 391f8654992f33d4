/** The stored models and which of them are in use. It knows nothing of studies, so that walk tests can read it. */
@NullMarked
package health.corridor.clinic.models.shelf;

import org.jspecify.annotations.NullMarked;
