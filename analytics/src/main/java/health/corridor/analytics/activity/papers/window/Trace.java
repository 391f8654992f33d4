package health.corridor.analytics.activity.papers.window;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The last few seconds of one part, from which windows are cut.
 *
 * <p>A window is resampled by linear interpolation with no filter, which is what a sensor set to the paper's rate
 * would deliver. It ends on the last sample before its end, so it never rests on a later one.
 */
final class Trace {
    /** A longer silence is a gap, which no window crosses. */
    private static final double GAP_S = 0.5;

    /** Samples closer than this repeat a time. Dropping them also bounds the memory that a stuck clock takes. */
    private static final double REPEAT_S = 0.001;

    /** A window may start this long before the first sample. */
    private static final double SHORTFALL_S = 0.1;

    /** No sensor reads more, and the squares of far larger values would overflow. */
    private static final float MOST_VALUE = 1e9f;

    private final Part part;
    private final Windowing windowing;
    private final Consumer<Window> out;
    private final float[][] columns;
    private double[] timesS = new double[256];
    private final float[] force = new float[3];

    /** Since when the chip's accelerometer has read the same; infinite if it has never been heard. */
    private double forceSinceS = Double.POSITIVE_INFINITY;

    private int size;
    private long closed = Long.MIN_VALUE;
    private double nextEndS = Double.NEGATIVE_INFINITY;

    Trace(Part part, Windowing windowing, Consumer<Window> out) {
        this.part = part;
        this.windowing = windowing;
        this.out = out;
        columns = new float[part.width()][timesS.length];
    }

    Part part() {
        return part;
    }

    /** Takes a block of the part's placement, and cuts the windows that have ended by its last sample. */
    void accept(Signal block) {
        double[] blockS = block.timesS();
        if (part.isIn(block.placement(), block.layout())) {
            float[][] source = new float[part.width()][];
            Arrays.setAll(source, axis -> block.column(part.channel(), axis));
            boolean watchesForce =
                    part.channel() == Channel.ROTATION && block.layout().has(Channel.ACCELERATION);
            for (int i = 0; i < blockS.length; i++) {
                if (blockS[i] >= nextEndS) {
                    closeThrough(windowing.endedBy(blockS[i]));
                }
                add(blockS[i], source, i);
                if (watchesForce) {
                    watchForce(block, i);
                }
            }
        }
        closeThrough(windowing.endedBy(blockS[blockS.length - 1]));
    }

    /** Ends all windows up to this one. Only the first of them can have a sample in its last hop. */
    void closeThrough(long index) {
        if (index <= closed) {
            return;
        }
        if (size > 0 && windowing.endedBy(timesS[size - 1]) == closed) {
            cut(closed + 1);
        }
        closed = index;
        nextEndS = windowing.endS(index + 1);
    }

    private void add(double timeS, float[][] source, int row) {
        for (float[] column : source) {
            if (!(Math.abs(column[row]) <= MOST_VALUE)) {
                return;
            }
        }
        double stepS = size == 0 ? Double.POSITIVE_INFINITY : timeS - timesS[size - 1];
        if (stepS < REPEAT_S) {
            return;
        }
        if (stepS > GAP_S) {
            size = 0;
        } else if (size == timesS.length) {
            makeRoom(timeS - windowing.lengthS() - windowing.hopS() - 2 * GAP_S);
        }
        timesS[size] = timeS;
        for (int c = 0; c < columns.length; c++) {
            columns[c][size] = source[c][row];
        }
        size++;
    }

    private void watchForce(Signal block, int row) {
        for (int axis = 0; axis < force.length; axis++) {
            float value = block.column(Channel.ACCELERATION, axis)[row];
            if (!Float.isNaN(value) && (value != force[axis] || forceSinceS == Double.POSITIVE_INFINITY)) {
                force[axis] = value;
                forceSinceS = block.timesS()[row];
            }
        }
    }

    private void makeRoom(double keepFromS) {
        int first = before(keepFromS);
        size -= first;
        int end = first + 2 * size;
        timesS = Arrays.copyOfRange(timesS, first, end);
        Arrays.setAll(columns, c -> Arrays.copyOfRange(columns[c], first, end));
    }

    /** The last sample at or before a time, or else the first. */
    private int before(double timeS) {
        int found = Arrays.binarySearch(timesS, 0, size, timeS);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private void cut(long index) {
        double lastS = timesS[size - 1];
        double startS = lastS - (windowing.samples() - 1) / windowing.rateHz();
        if (startS < timesS[0] - SHORTFALL_S) {
            return;
        }
        float[][] resampled = resample(startS);
        if (!isFrozen(resampled, startS)) {
            double fromS = Math.max(timesS[0], startS - windowing.hopS() - GAP_S);
            out.accept(new Window(
                    index, fromS, lastS, Map.of(part, windowing.features().apply(resampled))));
        }
    }

    private float[][] resample(double startS) {
        float[][] resampled = new float[columns.length][windowing.samples()];
        int at = Math.min(before(startS), size - 2);
        for (int tick = 0; tick < windowing.samples(); tick++) {
            double timeS = startS + tick / windowing.rateHz();
            while (at + 2 < size && timesS[at + 1] <= timeS) {
                at++;
            }
            double share = Math.max(0, Math.min(1, (timeS - timesS[at]) / (timesS[at + 1] - timesS[at])));
            for (int c = 0; c < columns.length; c++) {
                resampled[c][tick] = (float) (columns[c][at] + share * (columns[c][at + 1] - columns[c][at]));
            }
        }
        return resampled;
    }

    /** A working accelerometer always shows some noise. A gyroscope may read a steady zero, and is frozen only with it. */
    private boolean isFrozen(float[][] resampled, double startS) {
        for (float[] column : resampled) {
            for (float value : column) {
                if (value != column[0]) {
                    return false;
                }
            }
        }
        return part.channel() == Channel.ACCELERATION || forceSinceS <= startS + SHORTFALL_S;
    }
}
