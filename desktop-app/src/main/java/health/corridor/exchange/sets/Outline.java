package health.corridor.exchange.sets;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;

/** The lowest and highest size of one channel in each of a few hundred stretches of time, however long the whole. */
public final class Outline {
    private static final int STRETCHES = 1024;
    private static final double SHORTEST_S = 0.02;

    private final Channel channel;
    private final double firstS;
    private final float[] lows = new float[STRETCHES];
    private final float[] highs = new float[STRETCHES];
    private double stretchS = SHORTEST_S;
    private int size;

    /** The outline of the first channel that a sensor has, from its first block on. */
    Outline(Signal first) {
        channel = Arrays.stream(Channel.values())
                .filter(first.layout()::has)
                .findFirst()
                .orElseThrow();
        firstS = first.timesS()[0];
        Arrays.fill(lows, Float.NaN);
        Arrays.fill(highs, Float.NaN);
    }

    /** The length of a sample's vector, or the sum of its pressure cells; NaN when any of it is missing. */
    static float size(Signal block, Channel channel, int row) {
        int first = block.layout().column(channel, 0);
        double sum = 0;
        for (int c = first; c < first + block.layout().width(channel); c++) {
            double value = block.column(c)[row];
            sum += channel == Channel.PRESSURE ? value : value * value;
        }
        return (float) (channel == Channel.PRESSURE ? sum : Math.sqrt(sum));
    }

    void add(Signal block) {
        for (int row = 0; row < block.size(); row++) {
            double sinceS = block.timesS()[row] - firstS;
            while (sinceS / stretchS >= STRETCHES) {
                halve();
            }
            float value = size(block, channel, row);
            widen((int) (sinceS / stretchS), value, value);
        }
    }

    private void halve() {
        int before = size;
        size = 0;
        for (int s = 0; s < before; s++) {
            float low = lows[s];
            float high = highs[s];
            lows[s] = Float.NaN;
            highs[s] = Float.NaN;
            widen(s / 2, low, high);
        }
        stretchS *= 2;
    }

    private void widen(int stretch, float low, float high) {
        if (!Float.isNaN(low)) {
            lows[stretch] = lows[stretch] < low ? lows[stretch] : low;
            highs[stretch] = highs[stretch] > high ? highs[stretch] : high;
            size = Math.max(size, stretch + 1);
        }
    }

    /** What is outlined. */
    public Channel channel() {
        return channel;
    }

    /** How many stretches there are. */
    public int size() {
        return size;
    }

    /** When a stretch begins. */
    public double timeS(int stretch) {
        return firstS + stretch * stretchS;
    }

    /** The lowest size in a stretch; NaN when it has no sample. */
    public float low(int stretch) {
        return lows[stretch];
    }

    /** The highest size in a stretch; NaN when it has no sample. */
    public float high(int stretch) {
        return highs[stretch];
    }
}
