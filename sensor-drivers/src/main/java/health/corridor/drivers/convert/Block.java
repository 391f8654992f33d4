package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;

/** Gathers rows into signals. */
final class Block {
    static final int CAPACITY = 4096;

    private final Placement placement;
    private final Layout layout;
    private final double[] timesS = new double[CAPACITY];
    private final float[][] columns;
    private int size;

    Block(Placement placement, Layout layout) {
        this.placement = placement;
        this.layout = layout;
        columns = new float[layout.columnCount()][CAPACITY];
    }

    /** Whether these cells of a row are all missing. */
    static boolean isEmpty(float[] row, int from, int to) {
        for (int c = from; c < to; c++) {
            if (!Float.isNaN(row[c])) {
                return false;
            }
        }
        return true;
    }

    int size() {
        return size;
    }

    void add(double timeS, float[] row) {
        timesS[size] = timeS;
        for (int c = 0; c < columns.length; c++) {
            columns[c][size] = row[c];
        }
        size++;
    }

    /** The rows so far, after which the block is empty. */
    Signal take() {
        float[][] copies = new float[columns.length][];
        Arrays.setAll(copies, c -> Arrays.copyOf(columns[c], size));
        Signal signal = new Signal(placement, layout, Arrays.copyOf(timesS, size), copies);
        size = 0;
        return signal;
    }
}
