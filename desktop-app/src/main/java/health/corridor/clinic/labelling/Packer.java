package health.corridor.clinic.labelling;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts one sensor's stream into the leaves of a pyramid, and finds its gaps. */
final class Packer {
    private static final int LEAF = 64;

    /** Radios deliver samples in bursts, so a shorter wait than this is never a gap. */
    private static final double LEAST_GAP_S = 0.2;

    private static final int USUAL_STEPS_IN_A_GAP = 4;
    private static final int FEWEST_TO_TELL_THE_RATE = 8;

    private final Placement placement;
    private final Layout drawn;
    private final double[] timesS = new double[LEAF];
    private final float[][] columns;
    private final List<Pyramid.Part> leaves = new ArrayList<>();
    private int held;
    private double stepS = LEAST_GAP_S;
    private double longestStepS = LEAST_GAP_S;

    Packer(Placement placement, Layout layout) {
        this.placement = placement;
        drawn = drawn(layout);
        columns = new float[drawn.columnCount()][LEAF];
    }

    /** About how much memory a pyramid takes: a byte a value and two a time, and its share of the tree. */
    static long bytes(Layout layout, long samples) {
        return samples * (drawn(layout).columnCount() + 6);
    }

    private static Layout drawn(Layout layout) {
        return layout.withPressure(Math.min(1, layout.width(Channel.PRESSURE)));
    }

    void add(Signal block) {
        float[][] given = drawnColumns(block);
        int from = 0;
        while (from < block.size()) {
            int count = Math.min(LEAF - held, block.size() - from);
            System.arraycopy(block.timesS(), from, timesS, held, count);
            for (int column = 0; column < columns.length; column++) {
                System.arraycopy(given[column], from, columns[column], held, count);
            }
            from += count;
            held += count;
            if (held == LEAF) {
                cutLeaf();
            }
        }
    }

    Pyramid finish() {
        while (held > 0) {
            cutLeaf();
        }
        return new Pyramid(placement, drawn, leaves, longestStepS);
    }

    private float[][] drawnColumns(Signal block) {
        float[][] given = new float[columns.length][];
        for (Channel channel : Channel.values()) {
            for (int axis = 0; axis < drawn.width(channel); axis++) {
                given[drawn.column(channel, axis)] =
                        channel == Channel.PRESSURE ? load(block) : block.column(channel, axis);
            }
        }
        return given;
    }

    /** The sum of the cells that have a value, so that one dead cell does not hide the rest. */
    private static float[] load(Signal block) {
        float[] sum = new float[block.size()];
        Arrays.fill(sum, Float.NaN);
        for (int cell = 0; cell < block.layout().width(Channel.PRESSURE); cell++) {
            float[] values = block.column(Channel.PRESSURE, cell);
            for (int i = 0; i < sum.length; i++) {
                if (!Float.isNaN(values[i])) {
                    sum[i] = Float.isNaN(sum[i]) ? values[i] : sum[i] + values[i];
                }
            }
        }
        return sum;
    }

    private void cutLeaf() {
        if (held >= FEWEST_TO_TELL_THE_RATE) {
            stepS = Math.max(LEAST_GAP_S, USUAL_STEPS_IN_A_GAP * usualStepS());
            longestStepS = Math.max(longestStepS, stepS);
        }
        int count = 1;
        while (count < held && timesS[count] - timesS[count - 1] <= stepS) {
            count++;
        }
        boolean afterGap =
                !leaves.isEmpty() && timesS[0] - leaves.get(leaves.size() - 1).endS() > stepS;
        leaves.add(Packed.leaf(timesS, columns, count, stepS, afterGap));
        held -= count;
        System.arraycopy(timesS, count, timesS, 0, held);
        for (float[] column : columns) {
            System.arraycopy(column, count, column, 0, held);
        }
    }

    private double usualStepS() {
        double[] stepsS = new double[held - 1];
        Arrays.setAll(stepsS, i -> timesS[i + 1] - timesS[i]);
        Arrays.sort(stepsS);
        return stepsS[stepsS.length / 2];
    }
}
