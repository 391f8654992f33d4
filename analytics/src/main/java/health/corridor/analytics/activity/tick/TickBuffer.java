package health.corridor.analytics.activity.tick;

import java.util.Arrays;

/**
 * Collects one channel's samples for a tick and resamples them to an even rate.
 *
 * <p>Each even sample is the mean of the straight lines between the real ones, which interpolates a slow sensor and
 * keeps a fast one from aliasing. The last value is held to the end of the tick, so no later sample is ever needed.
 */
public final class TickBuffer {
    /** A longer silence is a gap, and is not bridged. */
    private static final double LONGEST_BRIDGE_S = 0.5;

    private static final double LEAST_COVER_S = 0.15;

    /** Five times what the fastest supported sensor sends; bounds memory when a clock stands still. */
    private static final int MOST_SAMPLES = 1024;

    private final double[] offsetsS = new double[MOST_SAMPLES];
    private final float mostSize;
    private final float[][] raw;
    private final float[][] even;
    private final float[] previous;
    private final double[] integral = new double[Ticks.SAMPLES + 1];
    private double previousS = Double.NEGATIVE_INFINITY;
    private int count;
    private boolean continuous;

    /** @param mostSize a sample whose axes add up to more is corrupt, and counts as missing */
    public TickBuffer(int axes, float mostSize) {
        this.mostSize = mostSize;
        raw = new float[axes][MOST_SAMPLES];
        even = new float[axes][Ticks.SAMPLES];
        previous = new float[axes];
    }

    /** Adds the samples in a range of a block, leaving out those with a missing axis. */
    public void add(double tickStartS, double[] timesS, float[][] columns, int from, int to) {
        for (int i = from; i < to && count < MOST_SAMPLES; i++) {
            float sum = 0;
            for (int axis = 0; axis < raw.length; axis++) {
                raw[axis][count] = columns[axis][i];
                sum += Math.abs(columns[axis][i]);
            }
            if (sum <= mostSize) {
                offsetsS[count++] = timesS[i] - tickStartS;
            }
        }
    }

    /** Resamples the tick, and says whether it held enough samples to be used. */
    public boolean resample(double tickStartS) {
        if (count == 0) {
            return false;
        }
        double previousOffsetS = previousS - tickStartS;
        continuous = offsetsS[0] - previousOffsetS <= LONGEST_BRIDGE_S;
        for (int axis = 0; axis < raw.length; axis++) {
            float[] values = raw[axis];
            double share = continuous ? offsetsS[0] / (offsetsS[0] - previousOffsetS) : 0;
            resample(values, values[0] + share * (previous[axis] - values[0]), even[axis]);
            previous[axis] = values[count - 1];
        }
        previousS = tickStartS + offsetsS[count - 1];
        return continuous || offsetsS[count - 1] - offsetsS[0] >= LEAST_COVER_S;
    }

    private void resample(float[] values, double valueAtStart, float[] result) {
        double fromS = 0;
        double from = valueAtStart;
        double area = 0;
        int edge = 1;
        for (int i = 0; i <= count; i++) {
            double toS = i < count ? offsetsS[i] : Ticks.LENGTH_S;
            double to = values[Math.min(i, count - 1)];
            for (; edge < Ticks.SAMPLES && edge * Ticks.SAMPLE_S < toS; edge++) {
                double partS = edge * Ticks.SAMPLE_S - fromS;
                integral[edge] = area + partS * (from + 0.5 * (to - from) * partS / (toS - fromS));
            }
            area += 0.5 * (from + to) * (toS - fromS);
            fromS = toS;
            from = to;
        }
        Arrays.fill(integral, edge, integral.length, area);
        for (int k = 0; k < Ticks.SAMPLES; k++) {
            result[k] = (float) ((integral[k + 1] - integral[k]) * (1 / Ticks.SAMPLE_S));
        }
    }

    /** Makes room for the next tick. */
    public void clear() {
        count = 0;
    }

    /** Whether the tick follows the one before it without a gap. */
    public boolean continuous() {
        return continuous;
    }

    /** The even samples, by axis. */
    public float[][] even() {
        return even;
    }

    /** The samples as they came, by axis; only the first {@link #count()} belong to this tick. */
    public float[][] raw() {
        return raw;
    }

    public int count() {
        return count;
    }

    /** When a sample was taken, from the start of the tick. */
    double offsetS(int sample) {
        return offsetsS[sample];
    }
}
