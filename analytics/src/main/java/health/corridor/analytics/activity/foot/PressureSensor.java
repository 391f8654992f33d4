package health.corridor.analytics.activity.foot;

import health.corridor.analytics.activity.tick.Health;
import health.corridor.analytics.activity.tick.TickBuffer;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A foot's pressure cells, summed, so that neither their number, their places nor their unit matters. */
final class PressureSensor {
    /** A cell that stays empty for longer no longer counts towards the sum. */
    private static final double LONGEST_HOLD_S = 1;

    /** White noise of this share of the level is a fault, not a resting foot. */
    private static final double LOUD_SHARE = 0.15;

    /** Beyond a body's load in any unit. */
    private static final float MOST_LOAD = 1e12f;

    /** Noise may look smooth for a moment by chance. */
    private static final int LIVELY_TICKS = 3;

    private final TickBuffer total = new TickBuffer(1, MOST_LOAD);
    private final Health health = new Health(1, Double.POSITIVE_INFINITY);
    private final Contacts contacts = new Contacts();
    private float[] held = new float[0];
    private double[] heldSinceS = new double[0];
    private float[][] sums = new float[1][0];
    private int smoothTicks;

    /** Sums the cells of a whole block, ahead of {@link #add}. */
    void begin(Signal block) {
        int cells = block.layout().width(Channel.PRESSURE);
        if (cells != held.length) {
            held = new float[cells];
            heldSinceS = new double[cells];
            Arrays.fill(heldSinceS, Double.NEGATIVE_INFINITY);
        }
        if (cells > 0) {
            sums = new float[][] {sum(block)};
        }
    }

    /** An empty cell keeps its last value for a moment; a row with no cell at all is missing. */
    private float[] sum(Signal block) {
        double[] timesS = block.timesS();
        float[] sum = new float[timesS.length];
        boolean[] measured = new boolean[timesS.length];
        for (int cell = 0; cell < held.length; cell++) {
            float[] values = block.column(Channel.PRESSURE, cell);
            for (int i = 0; i < sum.length; i++) {
                if (Float.isFinite(values[i])) {
                    held[cell] = values[i];
                    heldSinceS[cell] = timesS[i];
                    measured[i] = true;
                }
                sum[i] += timesS[i] - heldSinceS[cell] <= LONGEST_HOLD_S ? held[cell] : 0;
            }
        }
        for (int i = 0; i < sum.length; i++) {
            sum[i] = measured[i] ? sum[i] : Float.NaN;
        }
        return sum;
    }

    void add(Signal block, int from, int to, double tickStartS) {
        if (held.length > 0) {
            total.add(tickStartS, block.timesS(), sums, from, to);
        }
    }

    /** Ends the tick and gives its load, or null when the cells are absent or dead. */
    @Nullable
    Load close(double tickStartS) {
        boolean usable = total.resample(tickStartS);
        if (!usable || !total.continuous()) {
            contacts.restart();
        }
        if (usable) {
            health.update(total, tickStartS);
        }
        total.clear();
        return usable ? judge() : null;
    }

    private @Nullable Load judge() {
        smoothTicks = health.noise().white() ? 0 : Math.min(LIVELY_TICKS, smoothTicks + (health.flat() ? 0 : 1));
        Load load = contacts.next(total.even()[0]);
        if (load.stepping() && !health.noise().white()) {
            return load;
        }
        boolean empty = health.flat() && contacts.isLifted(load.mean());
        boolean stuck = health.frozen() && !empty;
        boolean noise = health.noise().white() && health.spread() > LOUD_SHARE * contacts.usualPeak();
        if (stuck || noise) {
            return null;
        }
        Load.Pattern alive = smoothTicks >= LIVELY_TICKS ? Load.Pattern.STEADY : Load.Pattern.LIFELESS;
        return new Load(empty ? Load.Pattern.EMPTY : alive, load.mean(), load.peak(), Double.NaN);
    }
}
