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

    /** The squared distance between two rows. */
    static float distance(float[] a, float[] b) {
        // Four sums do not wait for one another, and this loop is most of an SVM's time.
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += square(a[i] - b[i]);
            second += square(a[i + 1] - b[i + 1]);
            third += square(a[i + 2] - b[i + 2]);
            fourth += square(a[i + 3] - b[i + 3]);
        }
        for (; i < a.length; i++) {
            first += square(a[i] - b[i]);
        }
        return first + second + third + fourth;
    }

    private static float square(float value) {
        return value * value;
    }
}
