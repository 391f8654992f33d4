package health.corridor.analytics.activity.method;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.LabelSpan;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Whether the labels are varied enough to learn from, and to trust. */
public final class Variety {
    /** The most labels that one model learns. */
    public static final int MOST_LABELS = 64;

    private static final int ENOUGH_PEOPLE = 3;

    private Variety() {}

    /** Refuses too few or too many labels. */
    public static void require(Collection<String> labels, String what) {
        if (labels.size() < 2 || labels.size() > MOST_LABELS) {
            throw new BadInputException("Training needs 2 to " + MOST_LABELS + " different " + what
                    + ", and the training recordings have " + labels.size() + ".");
        }
    }

    /** The labels that too few people have shown for any confidence in them to be checked. */
    public static List<String> rare(Collection<String> labels, List<Take> takes, String track) {
        Map<String, Set<String>> people = people(takes, track);
        return labels.stream()
                .filter(label -> people.getOrDefault(label, Set.of()).size() < ENOUGH_PEOPLE)
                .toList();
    }

    /** Who has shown each label but {@code unknown}. */
    public static SortedMap<String, Set<String>> people(List<Take> takes, String track) {
        SortedMap<String, Set<String>> people = new TreeMap<>();
        for (Take take : takes) {
            for (LabelSpan span : take.truth(track).spans()) {
                people.computeIfAbsent(span.label(), label -> new TreeSet<>()).add(take.person());
            }
        }
        people.remove(Sink.UNKNOWN);
        return people;
    }
}
