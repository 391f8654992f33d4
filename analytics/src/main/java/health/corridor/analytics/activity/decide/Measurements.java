package health.corridor.analytics.activity.decide;

import health.corridor.analytics.activity.foot.Observation;
import java.util.List;

/** Where a plain measurement outranks the network, which knows only the people and sensors it was trained on. */
final class Measurements {
    private static final List<String> ON_FOOT = List.of("walking", "stairs_up", "stairs_down");

    private Measurements() {}

    /** Changes the network's output in place. */
    static void overrule(float[] chances, Observation seen, Labels labels) {
        switch (seen.terrain()) {
            case LEVEL -> move(chances, ON_FOOT, "walking", labels);
            case STAIRS_UP -> move(chances, ON_FOOT, "stairs_up", labels);
            case STAIRS_DOWN -> move(chances, ON_FOOT, "stairs_down", labels);
            case UNSURE -> {}
        }
        if (seen.idle()) {
            // Gravity and a faint hiss are a still foot, however unlike the training sensors' that hiss is.
            move(chances, List.of("driving"), Labels.UNKNOWN, labels);
            share(chances, labels.names().size());
        }
    }

    private static void move(float[] chances, List<String> from, String to, Labels labels) {
        int target = labels.names().indexOf(to);
        for (String label : from) {
            int source = labels.names().indexOf(label);
            if (source < 0 || target < 0 || source == target) {
                continue;
            }
            for (int head = 0; head < chances.length; head += labels.names().size()) {
                chances[head + target] += chances[head + source];
                chances[head + source] = 0;
            }
        }
    }

    /** Shares the chance of unknown between sitting and standing. */
    private static void share(float[] chances, int classes) {
        for (int head = 0; head < chances.length; head += classes) {
            int unknown = head + Labels.classOf(Labels.NONE);
            chances[head + Labels.SITTING] += chances[unknown] / 2;
            chances[head + Labels.STANDING] += chances[unknown] / 2;
            chances[unknown] = 0;
        }
    }
}
