package health.corridor.analytics.activity.body;

import java.util.List;
import java.util.Set;

/**
 * The chance that one label follows another, a tick later. These are reasoned, not counted: the order of activities in
 * a study's protocol says nothing about a patient's day.
 */
final class Changes {
    private static final Set<String> BRIEF = Set.of("sit_to_stand", "stand_to_sit");

    private static final double CHANGE = 0.01;
    private static final double PLACE_CHANGE = 0.001;

    /** The network already weighs the last seconds; live, much more memory is only delay. */
    private static final double LIVE_CHANGE = 0.05;

    private Changes() {}

    /** Weights from each label (row) to each (column). */
    static double[][] of(String track, List<String> labels, boolean live) {
        double change = live ? LIVE_CHANGE : track.equals("carry") ? PLACE_CHANGE : CHANGE;
        double[][] weights = new double[labels.size()][labels.size()];
        for (int from = 0; from < labels.size(); from++) {
            for (int to = 0; to < labels.size(); to++) {
                weights[from][to] = from == to ? 1 : change / labels.size();
                if (track.equals("legs") && labels.containsAll(BRIEF)) {
                    weights[from][to] *= posture(labels.get(from), labels.get(to));
                }
            }
        }
        return weights;
    }

    /** One gets from sitting to standing by rising, and back by sitting down; neither takes long. */
    private static double posture(String from, String to) {
        if (from.equals(to)) {
            return BRIEF.contains(from) ? 0.9 : 1;
        }
        if (from.equals("lying") || to.equals("lying")) {
            return 1;
        }
        boolean seatedBefore = from.equals("sitting") || from.equals("stand_to_sit");
        boolean seatedAfter = to.equals("sitting") || to.equals("sit_to_stand");
        return seatedBefore != seatedAfter ? 0.02 : BRIEF.contains(from) || BRIEF.contains(to) ? 20 : 1;
    }
}
