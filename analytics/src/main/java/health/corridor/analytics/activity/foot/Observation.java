package health.corridor.analytics.activity.foot;

import org.jspecify.annotations.Nullable;

/**
 * What one foot's sensors showed, up to the end of one tick.
 *
 * @param motion the features of {@link MotionFeatures}; null when the motion sensor is absent or dead
 * @param idle whether the motion sensor showed one value or faint noise, as a still foot does and also a lost sensor
 * @param terrain what the latest strides measured
 * @param load null when the pressure cells are absent or dead
 */
public record Observation(
        long tick,
        float @Nullable [] motion,
        boolean idle,
        Terrain terrain,
        @Nullable Load load) {}
