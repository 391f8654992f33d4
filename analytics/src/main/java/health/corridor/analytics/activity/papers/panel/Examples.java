package health.corridor.analytics.activity.papers.panel;

import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.method.Variety;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Row;
import health.corridor.analytics.activity.papers.window.Window;
import health.corridor.analytics.activity.papers.window.Windowing;
import health.corridor.analytics.signal.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The labelled windows of one training.
 *
 * @param all in the order of the takes, and then of time
 * @param labels the labels that they have, sorted; a row's class is a place in this list
 * @param notes what a model's card should say of them
 */
public record Examples(String track, List<Example> all, List<String> labels, List<String> notes) {
    static Examples of(
            String track,
            List<Take> takes,
            Function<Take, List<Window>> windows,
            Windowing windowing,
            Progress progress) {
        List<Example> all = new ArrayList<>();
        for (int i = 0; i < takes.size(); i++) {
            progress.step(i, takes.size());
            for (Window window : windows.apply(takes.get(i))) {
                Example example = Example.of(takes.get(i), window, track, windowing.lengthS());
                if (example != null) {
                    all.add(example);
                }
            }
        }
        List<String> labels = labelsOf(all);
        String length = String.format(Locale.ROOT, "%.1f s", windowing.lengthS());
        Variety.require(labels, track + " labels that fill most of an unbroken window of " + length);
        Set<String> lost = new TreeSet<>(Variety.people(takes, track).keySet());
        labels.forEach(lost::remove);
        return new Examples(
                track,
                all,
                labels,
                lost.isEmpty()
                        ? List.of()
                        : List.of("Not learned, as they never fill most of a window of " + length + ": "
                                + String.join(", ", lost) + "."));
    }

    /** The same windows, each with the label that the function gives it. */
    public Examples relabelled(Function<Example, String> labelling) {
        List<Example> changed = all.stream()
                .map(old -> new Example(old.take(), old.window(), labelling.apply(old), old.purity()))
                .toList();
        return new Examples(track, changed, labelsOf(changed), notes);
    }

    private static List<String> labelsOf(List<Example> examples) {
        return examples.stream().map(Example::label).distinct().sorted().toList();
    }

    /** A row for each window that has the whole kit. People are numbered as they appear, so their codes do not matter. */
    public List<Row> rows(Kit kit) {
        Map<String, Integer> people = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Example example = all.get(i);
            people.putIfAbsent(example.take().person(), people.size());
            if (kit.isIn(example.window())) {
                rows.add(new Row(
                        kit.row(example.window()),
                        Collections.binarySearch(labels, example.label()),
                        people.getOrDefault(example.take().person(), 0),
                        i));
            }
        }
        return rows;
    }

    /** Each part that has shown two labels or more, as a kit of its own. */
    public List<Kit> singles() {
        return varied(all.stream()
                .flatMap(example -> example.window().features().keySet().stream())
                .distinct()
                .sorted()
                .map(part -> new Kit(List.of(part)))
                .toList());
    }

    /**
     * The kits to train, the largest first: what the recordings have, and what is left of that when all but one
     * placement, or all but an accelerometer or the pressure cells, are gone. A kit is left out when a smaller one
     * within it has seen more labels.
     */
    public List<Kit> kits() {
        Map<Take, Map<Kit, Integer>> counts = new HashMap<>();
        for (Example example : all) {
            counts.computeIfAbsent(example.take(), take -> new HashMap<>())
                    .merge(Kit.of(example.window()), 1, Integer::sum);
        }
        List<Kit> kits = counts.values().stream()
                .map(ofTake -> Collections.min(
                        ofTake.keySet(),
                        Comparator.comparing((Kit kit) -> -ofTake.getOrDefault(kit, 0))
                                .thenComparing(Kit.LARGEST_FIRST)))
                .distinct()
                .flatMap(Kit::withRemainders)
                .distinct()
                .sorted(Kit.LARGEST_FIRST)
                .toList();
        Map<Kit, Long> seen = kits.stream().collect(Collectors.toMap(kit -> kit, this::labelsSeenBy));
        return varied(kits.stream()
                .filter(kit -> kits.stream()
                        .noneMatch(
                                other -> kit.holds(other) && seen.getOrDefault(other, 0L) > seen.getOrDefault(kit, 0L)))
                .toList());
    }

    private List<Kit> varied(List<Kit> kits) {
        List<Kit> varied = kits.stream().filter(kit -> labelsSeenBy(kit) > 1).toList();
        if (varied.isEmpty()) {
            throw new BadInputException("No one sensor has recorded two different " + track
                    + " labels, so there is nothing to tell apart.");
        }
        return varied;
    }

    private long labelsSeenBy(Kit kit) {
        return all.stream()
                .filter(example -> kit.isIn(example.window()))
                .map(Example::label)
                .distinct()
                .count();
    }
}
