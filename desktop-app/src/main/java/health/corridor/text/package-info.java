/** What Corridor says to people: wording, number and date formats, and refusals. Every layer may use it. */
@NullMarked
package health.corridor.text;

import org.jspecify.annotations.NullMarked;
