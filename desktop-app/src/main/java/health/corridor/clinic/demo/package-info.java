/** The demo clinic: made-up patients whose walks run through the real engine. */
@NullMarked
package health.corridor.clinic.demo;

import org.jspecify.annotations.NullMarked;
