/** The default method on a phone or a wrist: windows of motion, a network for each sensor, and one smoother for both. */
@NullMarked
package health.corridor.analytics.activity.body;

import org.jspecify.annotations.NullMarked;
