package health.corridor.analytics.activity.papers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;

/**
 * SMOTE (Chawla, Bowyer, Hall and Kegelmeyer 2002): a smaller class gains rows that lie on the line from one of its
 * rows to one of that row's five nearest neighbours in the class.
 */
public final class Smote {
    private static final int NEIGHBOURS = 5;

    private Smote() {}

    /** The rows, sorted by class, with every class as large as the largest. A class of one row repeats it. */
    public static List<Row> balanced(List<Row> rows, long seed) {
        Random random = new Random(seed);
        Scale scale = Scale.of(rows);
        Collection<List<Row>> classes = Rows.byLabel(rows).values();
        int size = classes.stream().mapToInt(List::size).max().orElse(0);
        List<Row> all = new ArrayList<>();
        for (List<Row> real : classes) {
            all.addAll(real);
            List<float[]> scaled =
                    real.stream().map(row -> scale.apply(row.values())).toList();
            Points points = Points.of(scaled, scaled.get(0).length);
            int[][] neighbours = new int[real.size()][];
            for (int made = real.size(); made < size; made++) {
                int from = random.nextInt(real.size());
                if (neighbours[from] == null) {
                    neighbours[from] = nearest(points.distances(scaled.get(from), points.count()), from);
                }
                int to = neighbours[from][random.nextInt(neighbours[from].length)];
                all.add(between(real.get(from), real.get(to), random.nextFloat()));
            }
        }
        return all;
    }

    private static int[] nearest(float[] toAll, int from) {
        int[] nearest = new int[Math.max(1, Math.min(NEIGHBOURS, toAll.length - 1))];
        float[] distances = new float[nearest.length];
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
        int farthest = 0;
        for (int other = 0; other < toAll.length; other++) {
            float distance = toAll[other];
            if (other != from && distance < distances[farthest]) {
                distances[farthest] = distance;
                nearest[farthest] = other;
                for (int i = 0; i < distances.length; i++) {
                    farthest = distances[i] > distances[farthest] ? i : farthest;
                }
            }
        }
        return nearest;
    }

    private static Row between(Row from, Row to, float share) {
        float[] values = from.values().clone();
        for (int i = 0; i < values.length; i++) {
            values[i] += share * (to.values()[i] - values[i]);
        }
        return from.with(values);
    }
}
