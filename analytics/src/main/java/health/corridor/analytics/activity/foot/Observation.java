package health.corridor.analytics.activity.foot;

import org.jspecify.annotations.Nullable;

/**
 * What one foot's sensors showed, up to the end of one tick.
 *
 * @param motion the features of {@link MotionFeatures}; null when the motion sensor is absent or dead
 * @param flat whether the motion sensor held one value, which is weak evidence of stillness: it may just have frozen
 * @param load null when the pressure cells are absent or dead
 */
public record Observation(
        long tick,
        float @Nullable [] motion,
        boolean flat,
        @Nullable Load load) {}
