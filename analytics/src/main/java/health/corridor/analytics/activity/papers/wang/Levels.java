package health.corridor.analytics.activity.papers.wang;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.papers.fit.Numbers;
import health.corridor.analytics.activity.papers.fit.Row;
import health.corridor.analytics.activity.papers.panel.Expert;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One gyroscope's five levels of energy: rest, walk, fast walk, run and fast run.
 *
 * @param thresholds the energy above which each level but the first begins; the largest float when it never does
 * @param confidences for each level, the share of the training windows in it that had its label; and last, the share
 *     of those at rest in which the person did rest, which is the confidence in {@code driving}
 */
record Levels(float[] thresholds, float[] confidences) implements Expert {
    /** The label of each level. */
    static final List<String> LABELS = List.of("sitting", "walking", "walking", "running", "running");

    static final int REST = 0;

    private static final List<String> NAMES = List.of("rest", "walk", "fast walk", "run", "fast run");

    /** The labels that teach rest, walking and running. */
    private static final List<Set<String>> GAITS =
            List.of(Set.of("sitting", "standing", "lying", "driving"), Set.of("walking"), Set.of("running"));

    private static final float NEVER = Float.MAX_VALUE;
    private static final float ALWAYS = -1;

    /** Whether these labels cover at least two of rest, walking and running. */
    static boolean canLearn(Collection<String> labels) {
        return GAITS.stream()
                        .filter(gait -> !Collections.disjoint(gait, labels))
                        .count()
                > 1;
    }

    /** The level of an energy, from 0 to 4. */
    int of(float energy) {
        int level = REST;
        while (level < thresholds.length && energy > thresholds[level]) {
            level++;
        }
        return level;
    }

    /** Whether any energy has this level. */
    boolean reaches(int level) {
        return (level == REST ? ALWAYS : thresholds[level - 1])
                < (level == thresholds.length ? NEVER : thresholds[level]);
    }

    /** Learns from rows whose labels {@link #canLearn}. No label says "fast", so a gait is cut at its median. */
    static Levels learn(List<Row> rows, List<String> labels) {
        List<double[]> energies = GAITS.stream()
                .map(gait -> rows.stream()
                        .filter(row -> gait.contains(labels.get(row.label())))
                        .mapToDouble(row -> row.values()[0])
                        .sorted()
                        .toArray())
                .toList();
        double[] walking = energies.get(1);
        double[] running = energies.get(2);
        float walk = border(energies.get(0), walking.length > 0 ? walking : running);
        float run = walking.length > 0 ? Math.max(walk, border(walking, running)) : walk;
        float[] thresholds = {walk, Math.min(run, Math.max(walk, median(walking))), run, Math.max(run, median(running))
        };
        Levels levels = new Levels(thresholds, new float[LABELS.size() + 1]);
        for (int i = 0; i < levels.confidences.length; i++) {
            int level = i < LABELS.size() ? i : REST;
            Set<String> right = i < LABELS.size() ? Set.of(LABELS.get(i)) : GAITS.get(0);
            List<String> found = rows.stream()
                    .filter(row -> levels.of(row.values()[0]) == level)
                    .map(row -> labels.get(row.label()))
                    .toList();
            levels.confidences[i] = (found.stream().filter(right::contains).count() + 1f) / (found.size() + 2);
        }
        return levels;
    }

    /** The cut between two sorted lists that leaves the least sum of their shares on the wrong side. */
    private static float border(double[] lower, double[] higher) {
        if (lower.length == 0 || higher.length == 0) {
            return lower.length == 0 ? ALWAYS : NEVER;
        }
        double best = lower[lower.length - 1];
        double leastError = Double.POSITIVE_INFINITY;
        int below = 0;
        for (int i = 0; i < lower.length; i++) {
            while (below < higher.length && higher[below] <= lower[i]) {
                below++;
            }
            double error = 1 - (i + 1.0) / lower.length + (double) below / higher.length;
            if (error < leastError) {
                leastError = error;
                best = below < higher.length ? (lower[i] + higher[below]) / 2 : lower[i];
            }
        }
        return (float) best;
    }

    private static float median(double[] sorted) {
        return sorted.length == 0 ? NEVER : (float) sorted[(sorted.length - 1) / 2];
    }

    @Override
    public String describe() {
        return IntStream.range(0, NAMES.size())
                .filter(this::reaches)
                .mapToObj(level -> String.format(
                        Locale.ROOT,
                        "%s from %.1f°",
                        NAMES.get(level),
                        level == REST ? 0 : Math.max(0, thresholds[level - 1])))
                .collect(Collectors.joining(", "));
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        Bytes.writeFloats(out, thresholds);
        Bytes.writeFloats(out, confidences);
    }

    static Levels read(ByteBuffer in) {
        float[] thresholds = Numbers.floats(in, LABELS.size() - 1);
        for (int i = 0; i < thresholds.length; i++) {
            Bytes.require(thresholds[i] >= (i == 0 ? ALWAYS : thresholds[i - 1]));
        }
        return new Levels(thresholds, Numbers.shares(in, LABELS.size() + 1));
    }
}
