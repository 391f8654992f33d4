package health.corridor.analytics.activity.foot;

/**
 * Watches one channel's raw samples for the ways in which a sensor dies: frozen, pinned at the end of its range, or
 * sending noise. It reports what it sees; what that means for a foot is decided with the other channels in view.
 */
final class Health {
    /** A sensor that has been seen to repeat itself for some time is believed for so many times as long. */
    private static final double PATIENCE = 20;

    private static final double MOST_PATIENCE_S = 120;

    /** Clipping in a stride is over in less than half a second. */
    private static final int PINNED_TICKS = 2;

    private static final double PINNED_SPREAD = 0.03;

    private static final int LEAST_SAMPLES = 5;

    private final double pinnedAbove;
    private final int[] pinnedTicks;
    private final double[] means;
    private double flatSinceS = Double.NaN;
    private double lastS;
    private final float[] last;
    private double longestFlatS;
    private boolean flat;
    private int samples;
    private double variance;
    private final NoiseMeter noise;

    /** @param pinnedAbove no axis of a worn sensor stays steady beyond this size */
    Health(int axes, double pinnedAbove) {
        this.pinnedAbove = pinnedAbove;
        pinnedTicks = new int[axes];
        means = new double[axes];
        last = new float[axes];
        noise = new NoiseMeter(axes);
    }

    void update(TickBuffer buffer, double tickStartS) {
        trackRepeats(buffer, tickStartS);
        int count = buffer.count();
        samples = count;
        double squares = 0;
        for (int axis = 0; axis < means.length; axis++) {
            float[] values = buffer.raw()[axis];
            double sum = 0;
            double axisSquares = 0;
            for (int i = 1; i < count; i++) {
                double offset = values[i] - values[0];
                sum += offset;
                axisSquares += offset * offset;
            }
            axisSquares -= sum * sum / count;
            means[axis] = values[0] + sum / count;
            double size = Math.abs(means[axis]);
            boolean pinned = size > pinnedAbove && Math.sqrt(axisSquares / count) < PINNED_SPREAD * size;
            pinnedTicks[axis] = pinned ? Math.min(PINNED_TICKS, pinnedTicks[axis] + 1) : 0;
            squares += axisSquares;
        }
        variance = Math.max(0, squares / count);
        noise.update(buffer, squares);
    }

    private void trackRepeats(TickBuffer buffer, double tickStartS) {
        float[][] raw = buffer.raw();
        boolean fresh = Double.isNaN(flatSinceS) || !buffer.continuous();
        flat = true;
        for (int i = 0; i < buffer.count(); i++) {
            double timeS = tickStartS + buffer.offsetS(i);
            boolean changed = false;
            for (int axis = 0; axis < last.length; axis++) {
                changed |= raw[axis][i] != last[axis];
                last[axis] = raw[axis][i];
            }
            if (i == 0 && fresh) {
                flatSinceS = timeS;
            } else if (changed) {
                longestFlatS = Math.max(longestFlatS, lastS - flatSinceS);
                flatSinceS = timeS;
                flat &= i == 0;
            }
            lastS = timeS;
        }
    }

    /** Whether the tick held one value throughout. A coarse sensor on a still foot does that too. */
    boolean flat() {
        return flat;
    }

    /** Whether the value has stood for longer than this sensor's own coarseness explains. */
    boolean frozen() {
        return flat && lastS - flatSinceS > Math.min(MOST_PATIENCE_S, PATIENCE * longestFlatS);
    }

    boolean pinned() {
        for (int ticks : pinnedTicks) {
            if (ticks >= PINNED_TICKS) {
                return true;
            }
        }
        return false;
    }

    NoiseMeter noise() {
        return noise;
    }

    /** Whether the tick had enough samples to show that they all lay within this spread. */
    boolean steadierThan(double limit) {
        return samples >= LEAST_SAMPLES && spread() < limit;
    }

    /** The root of the tick's variance, summed over the axes. */
    double spread() {
        return Math.sqrt(variance);
    }

    /** The length of the tick's mean. */
    double level() {
        double squares = 0;
        for (double mean : means) {
            squares += mean * mean;
        }
        return Math.sqrt(squares);
    }
}
