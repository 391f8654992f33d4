package health.corridor.analytics.activity.papers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Rows to learn from, which have two classes or more, and other rows of those classes to test on. */
public record Split(List<Row> training, List<Row> test) {
    private static final int FOLDS = 3;

    /**
     * Up to three splits that share no person between their sides. Where the people do not allow that, each class's
     * rows are cut in thirds instead. With very few rows there may be none.
     */
    public static List<Split> of(List<Row> rows) {
        List<Split> splits = byPerson(rows);
        if (!splits.isEmpty()) {
            return splits;
        }
        Map<Integer, Integer> thirds = new HashMap<>();
        for (List<Row> ofClass : Rows.byLabel(rows).values()) {
            for (int i = 0; i < ofClass.size(); i++) {
                thirds.put(ofClass.get(i).example(), i * FOLDS / ofClass.size());
            }
        }
        return by(rows, row -> thirds.getOrDefault(row.example(), 0));
    }

    /** Whether {@link #of} can keep these rows' people apart. */
    public static boolean keepsPeopleApart(List<Row> rows) {
        return !byPerson(rows).isEmpty();
    }

    private static List<Split> byPerson(List<Row> rows) {
        int[] people = rows.stream().mapToInt(Row::person).distinct().sorted().toArray();
        return by(rows, row -> Arrays.binarySearch(people, row.person()) % FOLDS);
    }

    private static List<Split> by(List<Row> rows, ToIntFunction<Row> foldOf) {
        List<Split> splits = new ArrayList<>();
        for (int fold = 0; fold < FOLDS; fold++) {
            List<Row> training = new ArrayList<>();
            List<Row> test = new ArrayList<>();
            for (Row row : rows) {
                (foldOf.applyAsInt(row) == fold ? test : training).add(row);
            }
            Set<Integer> learned = Rows.byLabel(training).keySet();
            test.removeIf(row -> !learned.contains(row.label()));
            if (learned.size() > 1 && !test.isEmpty()) {
                splits.add(new Split(training, test));
            }
        }
        return splits;
    }
}
