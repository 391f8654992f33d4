/** Research studies: coded participants, their consent, their recordings and the labels on them. */
@NullMarked
package health.corridor.clinic.studio;

import org.jspecify.annotations.NullMarked;
