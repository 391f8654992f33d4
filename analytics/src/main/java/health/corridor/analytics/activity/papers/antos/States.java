package health.corridor.analytics.activity.papers.antos;

import health.corridor.analytics.activity.method.Variety;
import health.corridor.analytics.activity.papers.fit.Numbers;
import health.corridor.analytics.activity.papers.panel.Example;
import health.corridor.analytics.activity.papers.panel.Examples;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The training clips, labelled by their state, and the chain of those states.
 *
 * <p>On {@code legs} and {@code carry} a state is a pair of activity and place, either of which may be unlabelled. On
 * any other track it is the label alone.
 */
record States(Examples examples, Chain chain) {
    private static final String LEGS = "legs";
    private static final String CARRY = "carry";

    /** However steady the training labels are, an activity is drawn afresh once in 50 clips, and a place once in 500. */
    private static final double ACTIVITY_CHANGE = 0.02;

    private static final double PLACE_CHANGE = 0.002;

    private record Pair(String activity, String place) {
        /** The length keeps two pairs apart, whatever their labels hold. */
        String name() {
            return activity.length() + ":" + activity + ":" + place;
        }
    }

    static States of(Examples clips) {
        Map<String, Pair> byName = new TreeMap<>();
        Examples examples = clips.relabelled(clip -> {
            Pair pair = pairOf(clip, clips.track());
            byName.put(pair.name(), pair);
            return pair.name();
        });
        Variety.require(examples.labels(), "pairs of activity and carry place");
        List<Pair> pairs = List.copyOf(byName.values());
        List<String> activities = pairs.stream().map(Pair::activity).distinct().toList();
        long places = pairs.stream().map(Pair::place).distinct().count();
        double[][] next = successions(clips, activities);
        float[][] transitions = pairs.stream()
                .map(from -> pairs.stream()
                        .mapToDouble(to -> next[activities.indexOf(from.activity)][activities.indexOf(to.activity)]
                                * (PLACE_CHANGE / places + (from.place.equals(to.place) ? 1 - PLACE_CHANGE : 0)))
                        .toArray())
                .map(chances -> Numbers.narrowed(Numbers.normalised(chances)))
                .toArray(float[][]::new);
        List<String> answers = pairs.stream()
                .map(CARRY.equals(clips.track()) ? Pair::place : Pair::activity)
                .toList();
        return new States(examples, new Chain(answers, transitions));
    }

    private static Pair pairOf(Example clip, String track) {
        return switch (track) {
            case LEGS -> new Pair(clip.label(), labelOn(CARRY, clip));
            case CARRY -> new Pair(labelOn(LEGS, clip), clip.label());
            default -> new Pair(clip.label(), "");
        };
    }

    private static String labelOn(String track, Example clip) {
        Example other = Example.of(clip.take(), clip.window(), track, Clips.WINDOWING.lengthS());
        return other == null ? "" : other.label();
    }

    /** How often one activity follows another in training, so that sitting leads to standing by way of getting up. */
    private static double[][] successions(Examples clips, List<String> activities) {
        double[][] chances = new double[activities.size()][activities.size()];
        int previous = 0;
        for (int i = 0; i < clips.all().size(); i++) {
            Example clip = clips.all().get(i);
            int activity = activities.indexOf(pairOf(clip, clips.track()).activity);
            if (i > 0 && clip.follows(clips.all().get(i - 1))) {
                chances[previous][activity]++;
            }
            previous = activity;
        }
        for (int from = 0; from < chances.length; from++) {
            chances[from][from]++;
            double[] seen = Numbers.normalised(chances[from]);
            Arrays.setAll(seen, to -> (1 - ACTIVITY_CHANGE) * seen[to] + ACTIVITY_CHANGE / seen.length);
        }
        return chances;
    }
}
