package health.corridor.analytics.activity;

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

    /** The label that makes no claim. */
    public static final String UNKNOWN = "unknown";
}
