/** Steps, distance, rests and turns of a walk, from sensors on one or both feet. Start at {@link WalkAnalyser}. */
@NullMarked
package health.corridor.analytics.gait;

import org.jspecify.annotations.NullMarked;
