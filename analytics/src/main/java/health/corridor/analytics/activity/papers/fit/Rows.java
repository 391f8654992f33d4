package health.corridor.analytics.activity.papers.fit;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ways to group and thin rows. None draws at random. */
public final class Rows {
    private Rows() {}

    /** Each class's rows, in the order of the classes. */
    public static SortedMap<Integer, List<Row>> byLabel(List<Row> rows) {
        return rows.stream().collect(Collectors.groupingBy(Row::label, TreeMap::new, Collectors.toList()));
    }

    /** At most so many items, evenly spaced. */
    public static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) ((2L * i + 1) * items.size() / (2L * most))))
                        .toList();
    }

    /** At most about so many rows, sorted by class. Each class may fill an equal share. */
    public static List<Row> capped(List<Row> rows, int most) {
        Collection<List<Row>> classes = byLabel(rows).values();
        return classes.stream()
                .flatMap(ofClass -> spread(ofClass, Math.max(1, most / classes.size())).stream())
                .toList();
    }
}
