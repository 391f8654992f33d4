package health.corridor.analytics.activity.papers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Grows a tree by always asking the question with the highest information gain (Quinlan 1986). Each feature is sorted
 * once and stays sorted as the rows are divided, so a level of the tree takes one pass.
 */
public final class TreeGrower {
    private static final int FEWEST_IN_LEAF = 2;

    /** Rows that are still being divided at this depth are noise, and would take time by the square of their number. */
    private static final int MOST_DEPTH = 64;

    private static final double ROUNDING = 1e-7;

    private final int[] labels;
    private final int classes;
    private final float[][] values;
    private final int[][] sorted;
    private final double[] countLogs;
    private final boolean[] goesLow;
    private final int[] spare;
    private final List<Tree.Node> nodes = new ArrayList<>();

    private record Branch(int from, int to, int depth) {}

    /** A question that sends the rows before this place in a feature's order one way, and the rest the other. */
    private record Cut(int feature, int at) {}

    private TreeGrower(List<Row> rows) {
        labels = rows.stream().mapToInt(Row::label).toArray();
        classes = Arrays.stream(labels).max().orElse(0) + 1;
        values = Points.of(rows.stream().map(Row::values).toList(), rows.get(0).values().length)
                .columns();
        sorted = new int[values.length][];
        countLogs = new double[labels.length + 1];
        Arrays.setAll(countLogs, count -> count == 0 ? 0 : count * FastMath.log(count));
        goesLow = new boolean[labels.length];
        spare = new int[labels.length];
    }

    /** Grows a tree until its leaves are pure or no question gains anything. */
    public static Tree grow(List<Row> rows, Progress progress) {
        return new TreeGrower(rows).grow(progress);
    }

    private Tree grow(Progress progress) {
        Progress sorting = progress.between(0, 0.3);
        for (int feature = 0; feature < values.length; feature++) {
            sorting.step(feature, values.length);
            sorted[feature] = order(values[feature]);
        }
        Progress growing = progress.between(0.3, 1);
        List<Branch> branches = new ArrayList<>(List.of(new Branch(0, labels.length, 0)));
        for (int i = 0; i < branches.size(); i++) {
            Branch branch = branches.get(i);
            if (i > 0 && branch.depth > branches.get(i - 1).depth) {
                growing.step(branch.depth, MOST_DEPTH + 1);
            }
            nodes.add(divide(branch, branches));
        }
        return new Tree(List.copyOf(nodes));
    }

    /** Sorts by keys that hold a value's bits above its row's number. */
    private static int[] order(float[] column) {
        long[] keys = new long[column.length];
        for (int row = 0; row < keys.length; row++) {
            int bits = Float.floatToIntBits(column[row]);
            keys[row] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | row;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    private Tree.Node divide(Branch branch, List<Branch> branches) {
        int[] counts = new int[classes];
        for (int i = branch.from; i < branch.to; i++) {
            counts[labels[sorted[0][i]]]++;
        }
        int label = Numbers.largest(Arrays.stream(counts).asDoubleStream().toArray());
        Tree.Node leaf = Tree.Node.leaf(label, counts[label], branch.to - branch.from - counts[label]);
        Cut cut = leaf.others() == 0 || branch.depth == MOST_DEPTH ? null : bestCut(branch, counts);
        if (cut == null) {
            return leaf;
        }
        float below = values[cut.feature][sorted[cut.feature][cut.at - 1]];
        float above = values[cut.feature][sorted[cut.feature][cut.at]];
        float middle = (below + above) / 2;
        partition(branch, cut);
        branches.add(new Branch(branch.from, cut.at, branch.depth + 1));
        branches.add(new Branch(cut.at, branch.to, branch.depth + 1));
        return leaf.asking(cut.feature, middle < above ? middle : below, branches.size() - 2);
    }

    /** The entropy of n rows, times n, is n log n less the sum of c log c over the classes' counts c. */
    private @Nullable Cut bestCut(Branch branch, int[] counts) {
        double classLogs =
                Arrays.stream(counts).mapToDouble(count -> countLogs[count]).sum();
        double least = countLogs[branch.to - branch.from] - classLogs;
        Cut best = null;
        int[] low = new int[classes];
        for (int feature = 0; feature < values.length; feature++) {
            int[] order = sorted[feature];
            float[] column = values[feature];
            Arrays.fill(low, 0);
            double sum = classLogs;
            for (int at = branch.from + 1; at <= branch.to - FEWEST_IN_LEAF; at++) {
                int label = labels[order[at - 1]];
                int moved = ++low[label];
                int left = counts[label] - moved;
                sum += countLogs[moved] - countLogs[moved - 1] + (countLogs[left] - countLogs[left + 1]);
                double entropy = countLogs[at - branch.from] + countLogs[branch.to - at] - sum;
                if (entropy < least - ROUNDING
                        && at - branch.from >= FEWEST_IN_LEAF
                        && column[order[at - 1]] < column[order[at]]) {
                    least = entropy;
                    best = new Cut(feature, at);
                }
            }
        }
        return best;
    }

    private void partition(Branch branch, Cut cut) {
        for (int i = branch.from; i < branch.to; i++) {
            goesLow[sorted[cut.feature][i]] = i < cut.at;
        }
        for (int[] order : sorted) {
            int low = branch.from;
            int high = 0;
            for (int i = branch.from; i < branch.to; i++) {
                int row = order[i];
                int step = goesLow[row] ? 1 : 0;
                order[low] = row;
                spare[high] = row;
                low += step;
                high += 1 - step;
            }
            System.arraycopy(spare, 0, order, low, high);
        }
    }
}
