package health.corridor.analytics.activity;

import java.util.List;

/**
 * What a person was doing on one track, from a start up to but not including an end.
 *
 * @param track such as {@code legs}
 * @param label such as {@code walking}; {@code unknown} when there is no data, a dead sensor or no likely activity
 * @param confidence the chance, from 0 to 1, that the label is right at any moment of the span; 0 for {@code unknown}
 */
public record ActivitySpan(double startS, double endS, String track, String label, double confidence) {
    /** The track of what the legs are doing. */
    public static final String LEGS = "legs";

    /** The track of what the hands are doing. */
    public static final String HANDS = "hands";

    /** The track of where the phone is carried. */
    public static final String CARRY = "carry";

    /** The label that makes no claim. */
    public static final String UNKNOWN = "unknown";

    /** A track's usual labels; none for a user's own track. Users may add others. */
    public static List<String> labelsOf(String track) {
        String labels = switch (track) {
            case LEGS ->
                "sitting standing lying walking running stairs_up stairs_down cycling driving sit_to_stand stand_to_sit";
            case HANDS -> "resting swinging typing writing eating grooming scratching housework exercise chopping";
            case CARRY -> "pocket belt hand bag";
            default -> "";
        };
        return labels.isEmpty() ? List.of() : List.of(labels.split(" "));
    }
}
