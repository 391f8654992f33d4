package health.corridor.analytics.activity.decide;

import health.corridor.analytics.activity.foot.Load;
import org.jspecify.annotations.Nullable;

/**
 * What one foot says about one tick.
 *
 * @param foot 0 for the left and 1 for the right
 * @param chances the network's output; null when the motion sensor is absent or dead
 * @param idle whether the motion sensor showed no sign of life
 * @param load null when the pressure cells are absent or dead
 */
record Evidence(
        long tick,
        int foot,
        float @Nullable [] chances,
        boolean idle,
        @Nullable Load load) {}
