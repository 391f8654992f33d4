package health.corridor.clinic.walktest.live;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.clinic.models.shelf.Lineup;
import java.util.List;
import java.util.Map;

/** The models of one test. They are fixed before it starts, so that activating another changes nothing about it. */
public record WalkModels(Lineup legs, Lineup hands) {
    /** The shipped models alone. */
    public static final WalkModels SHIPPED =
            new WalkModels(Lineup.shipped(ActivitySpan.LEGS), Lineup.shipped(ActivitySpan.HANDS));

    /** The chosen models' versions by track, to be stored with the test. */
    Map<String, List<String>> versions() {
        return Map.of(legs.track(), legs.versions(), hands.track(), hands.versions());
    }
}
