package health.corridor.analytics.gait;

import java.util.Locale;

/** Where a distance comes from, the most trusted first. */
public enum DistanceSource {
    /** The paths of the feet, integrated from one stance to the next. */
    FOOT_TRAJECTORY,
    /** Detected turns times the course length, with the first and last length in proportion to their steps. */
    TURNS,
    /** Steps times a stride length learned for this patient. */
    LEARNED_STRIDE,
    /** Steps times a stride length guessed from height: a rough estimate, not fit for comparing tests. */
    HEIGHT_ESTIMATE;

    /** The name used in files and commands, such as {@code foot_trajectory}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
