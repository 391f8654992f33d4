package health.corridor.analytics.activity;

import health.corridor.analytics.signal.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;

/** Deals people into folds of about equal size: whoever has most recordings goes first, into the smallest fold. */
final class Folds {
    private static final int MOST = 4;

    private Folds() {}

    static List<Set<String>> of(List<LabelledRecording> recordings) {
        Map<String, Integer> sizes = recordingsByPerson(recordings);
        if (sizes.size() < 2) {
            throw new BadInputException("Folds that share no person need two people or more, and the recordings have "
                    + sizes.size() + ".");
        }
        List<String> people = new ArrayList<>(sizes.keySet());
        people.sort((a, b) -> sizes.getOrDefault(b, 0) - sizes.getOrDefault(a, 0));
        int[] loads = new int[Math.min(MOST, people.size())];
        List<Set<String>> folds = new ArrayList<>();
        while (folds.size() < loads.length) {
            folds.add(new TreeSet<>());
        }
        for (String person : people) {
            int smallest = 0;
            for (int fold = 1; fold < loads.length; fold++) {
                smallest = loads[fold] < loads[smallest] ? fold : smallest;
            }
            folds.get(smallest).add(person);
            loads[smallest] += sizes.getOrDefault(person, 0);
        }
        return folds;
    }

    /** The model of everyone else. */
    static ActivityModel fitWithout(
            Set<String> heldOut, List<LabelledRecording> all, Fitting fitting, DoubleConsumer progress) {
        try {
            return fitting.fit(
                    all.stream().filter(r -> !heldOut.contains(r.person())).toList(), progress);
        } catch (BadInputException e) {
            throw new BadInputException("With " + Warnings.named(heldOut) + " held out: " + e.getMessage(), e);
        }
    }

    private static Map<String, Integer> recordingsByPerson(List<LabelledRecording> recordings) {
        Map<String, Integer> sizes = new TreeMap<>();
        Map<String, String> owners = new HashMap<>();
        for (LabelledRecording recording : recordings) {
            String owner = owners.computeIfAbsent(recording.fingerprint(), print -> recording.person());
            if (!owner.equals(recording.person())) {
                throw new BadInputException("The same recording stands under both " + owner + " and "
                        + recording.person() + ", so the folds would share a person.");
            }
            sizes.merge(owner, 1, Integer::sum);
        }
        return sizes;
    }
}
