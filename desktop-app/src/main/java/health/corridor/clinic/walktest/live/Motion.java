package health.corridor.clinic.walktest.live;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the sensors have made of a walk so far.
 *
 * @param activity a label of the {@code legs} track
 * @param partial whether the distance misses a stretch without samples
 * @param rough whether the distance is an estimate, not a measured path
 * @param resting whether the last of the rests is still going on
 */
public record Motion(
        String activity,
        @Nullable Double distanceM,
        boolean partial,
        boolean rough,
        @Nullable Double cadenceSpm,
        List<Interval> rests,
        boolean resting) {

    static final Motion NONE = new Motion(ActivitySpan.UNKNOWN, null, false, false, null, List.of(), false);
}
