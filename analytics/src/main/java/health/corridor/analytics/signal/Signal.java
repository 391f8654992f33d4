package health.corridor.analytics.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A block of samples from one sensor, in time order. A time may repeat, and NaN is a missing value.
 *
 * <p>Hours of samples pass through here, so arrays are shared rather than copied: whoever hands one in or takes one
 * out must not write to it.
 */
public final class Signal {
    private final Placement placement;
    private final Layout layout;
    private final double[] timesS;
    private final float[][] columns;

    /**
     * Wraps the arrays.
     *
     * @param timesS finite times that never decrease
     * @param columns one array for each column of the layout, each as long as the times
     */
    public Signal(Placement placement, Layout layout, double[] timesS, float[][] columns) {
        if (columns.length != layout.columnCount()) {
            throw new IllegalArgumentException(layout + " does not have " + columns.length + " columns");
        }
        for (float[] column : columns) {
            if (column.length != timesS.length) {
                throw new IllegalArgumentException("Every column needs one value for each time");
            }
        }
        for (int i = 0; i < timesS.length; i++) {
            if (!Double.isFinite(timesS[i]) || (i > 0 && timesS[i] < timesS[i - 1])) {
                throw new IllegalArgumentException("Times must be finite and never decrease");
            }
        }
        this.placement = placement;
        this.layout = layout;
        this.timesS = timesS;
        this.columns = columns;
    }

    /** Where the sensor sits. */
    public Placement placement() {
        return placement;
    }

    /** Which columns there are. */
    public Layout layout() {
        return layout;
    }

    /** The number of samples, which may be 0. */
    public int size() {
        return timesS.length;
    }

    /** The time of every sample; not a copy. */
    public double[] timesS() {
        return timesS;
    }

    /** One column by its index in the layout; not a copy. */
    public float[] column(int index) {
        return columns[index];
    }

    /** One axis or cell of a channel; not a copy. */
    public float[] column(Channel channel, int axis) {
        return columns[layout.column(channel, axis)];
    }

    /** The index of the first sample at or after this time, or {@link #size()} when there is none. */
    public int indexAt(double timeS) {
        int low = 0;
        int high = timesS.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (timesS[middle] < timeS) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The samples from one index up to, but not including, another. */
    public Signal slice(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        if (from == 0 && to == size()) {
            return this;
        }
        float[][] cut = new float[columns.length][];
        Arrays.setAll(cut, c -> Arrays.copyOfRange(columns[c], from, to));
        return new Signal(placement, layout, Arrays.copyOfRange(timesS, from, to), cut);
    }

    /** The same samples with an offset added to every time. */
    public Signal shifted(double offsetS) {
        return new Signal(
                placement, layout, Arrays.stream(timesS).map(t -> t + offsetS).toArray(), columns);
    }

    /** Joins one or more consecutive blocks of one sensor. */
    public static Signal join(List<Signal> blocks) {
        Signal first = blocks.get(0);
        int size = blocks.stream().mapToInt(Signal::size).sum();
        double[] timesS = new double[size];
        float[][] columns = new float[first.columns.length][size];
        int at = 0;
        for (Signal block : blocks) {
            if (block.placement != first.placement || !block.layout.equals(first.layout)) {
                throw new IllegalArgumentException("Only blocks of one placement and layout can be joined");
            }
            System.arraycopy(block.timesS, 0, timesS, at, block.size());
            for (int c = 0; c < columns.length; c++) {
                System.arraycopy(block.columns[c], 0, columns[c], at, block.size());
            }
            at += block.size();
        }
        return new Signal(first.placement, first.layout, timesS, columns);
    }
}
