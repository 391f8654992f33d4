package health.corridor.clinic.walktest.live;

import health.corridor.analytics.activity.ActivitySpan;
import java.util.Set;

/**
 * The labels that a clinician is shown. A foot's motion hardly tells sitting from standing, and neither a tile nor a
 * report has room for a confidence, so both read "still" unless the insoles' load has settled which it is.
 */
public final class ActivityLabels {

    private static final Set<String> POSTURES = Set.of("sitting", "standing", "sit_to_stand", "stand_to_sit");
    private static final double SURE = 0.8;

    private ActivityLabels() {}

    /** Whether the person stays in one place. */
    public static boolean still(ActivitySpan span) {
        return POSTURES.contains(span.label());
    }

    /** The label to show for a span. */
    public static String of(ActivitySpan span) {
        return still(span) && span.confidence() < SURE ? "still" : span.label();
    }
}
