/** A small neural network and its training, with no knowledge of what it classifies. */
@NullMarked
package health.corridor.analytics.activity.learn;

import org.jspecify.annotations.NullMarked;
