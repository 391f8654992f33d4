/** One foot's samples in, two observations a second out: sensor health, motion features and load. */
@NullMarked
package health.corridor.analytics.activity.foot;

import org.jspecify.annotations.NullMarked;
