package health.corridor.analytics.activity.decide;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The evidence of every foot that sent samples during one tick. */
record Moment(long tick, List<Evidence> feet) {
    float @Nullable [] chances(int foot) {
        for (Evidence evidence : feet) {
            if (evidence.foot() == foot) {
                return evidence.chances();
            }
        }
        return null;
    }
}
