package health.corridor.analytics.activity.tick;

/**
 * Watches one channel's raw samples for the ways in which a sensor dies: frozen, pinned at the end of its range, or
 * sending noise. It reports what it sees; what that means for a foot is decided with the other channels in view.
 */
public final class Health {
    /** Clipping in a stride is over in less than half a second. */
    private static final int PINNED_TICKS = 2;

    private static final double PINNED_SPREAD = 0.03;

    private static final int LEAST_SAMPLES = 5;

    private final double pinnedAbove;
    private final int[] pinnedTicks;
    private final double[] means;
    private final Repeats repeats;
    private int samples;
    private double variance;
    private final NoiseMeter noise;

    /** @param pinnedAbove no axis of a worn sensor stays steady beyond this size */
    public Health(int axes, double pinnedAbove) {
        this.pinnedAbove = pinnedAbove;
        pinnedTicks = new int[axes];
        means = new double[axes];
        repeats = new Repeats(axes);
        noise = new NoiseMeter(axes);
    }

    public void update(TickBuffer buffer, double tickStartS) {
        repeats.update(buffer, tickStartS);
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

    /** Whether the tick held one value throughout. A coarse sensor on a still foot does that too. */
    public boolean flat() {
        return repeats.flat();
    }

    /** Whether the value has stood for longer than this sensor's own coarseness explains. */
    public boolean frozen() {
        return repeats.frozen();
    }

    boolean pinned() {
        for (int ticks : pinnedTicks) {
            if (ticks >= PINNED_TICKS) {
                return true;
            }
        }
        return false;
    }

    int samples() {
        return samples;
    }

    public NoiseMeter noise() {
        return noise;
    }

    /** Whether the tick had enough samples to show that they all lay within this spread. */
    boolean steadierThan(double limit) {
        return samples >= LEAST_SAMPLES && spread() < limit;
    }

    /** The root of the tick's variance, summed over the axes. */
    public double spread() {
        return Math.sqrt(variance);
    }

    /** The length of the tick's mean. */
    public double level() {
        double squares = 0;
        for (double mean : means) {
            squares += mean * mean;
        }
        return Math.sqrt(squares);
    }
}
