/** Turns labelled recordings into training examples, with the variety that the recordings lack. */
@NullMarked
package health.corridor.analytics.activity.train;

import org.jspecify.annotations.NullMarked;
