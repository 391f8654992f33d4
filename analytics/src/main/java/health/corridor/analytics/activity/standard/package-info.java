/** The default method: one network for the feet, and one for each other sensor. */
@NullMarked
package health.corridor.analytics.activity.standard;

import org.jspecify.annotations.NullMarked;
