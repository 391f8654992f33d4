package health.corridor.analytics.gait.foot;

import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;

/** Takes one channel out of a sensor's blocks, tidies its samples, and hands them to a health check and the grid. */
final class ChannelFeed {
    /** More samples than this under one time stamp are dropped. No radio packet holds so many. */
    private static final int LARGEST_BURST = 128;

    private final Channel channel;
    private final double originS;
    private final Health health;
    private final Resampler resampler;
    private final Spans.Builder sampled = new Spans.Builder();
    private final double[][] burst;
    private final double[] rails = new double[3];
    private final double lowestRail;
    private double[] row = new double[0];
    private int burstSize;
    private double burstS = Double.NEGATIVE_INFINITY;
    private double spacingS = Resampler.TICK_S;

    ChannelFeed(Channel channel, double originS, Resampler.Sink sink) {
        this.channel = channel;
        this.originS = originS;
        int width = channel == Channel.PRESSURE ? 1 : 3;
        health = new Health(channel);
        resampler = new Resampler(width, sink);
        burst = new double[LARGEST_BURST][width];
        // Just under the narrowest ranges that are sold: 2 g and 125 °/s.
        lowestRail = switch (channel) {
            case ACCELERATION -> 19;
            case ROTATION -> 120;
            default -> Double.POSITIVE_INFINITY;
        };
    }

    /** Takes the sample at this index, if the block has the channel and the sample is not missing. */
    void add(Signal block, int index) {
        if (!read(block, index)) {
            return;
        }
        double timeS = block.timesS()[index];
        health.add(timeS, row);
        if (timeS > burstS) {
            if (timeS - burstS <= FootSensor.LONGEST_HOLE_S) {
                sampled.add(burstS, timeS);
                spacingS = (timeS - burstS) / burstSize;
            } else {
                spacingS = Math.min(spacingS, Resampler.TICK_S / Math.max(1, burstSize));
            }
            release();
            burstS = timeS;
        }
        hold();
    }

    /** No more samples will come. */
    void finish() {
        release();
        resampler.flush();
        health.finish();
    }

    /** The times at which samples came but could not be believed. */
    Spans dead() {
        return health.dead();
    }

    /** The times at which the values did not change, be the sensor dead or only coarse. */
    Spans unchanging() {
        return health.unchanging();
    }

    /** The times at which samples came. */
    Spans sampled() {
        return sampled.build();
    }

    /** A motion sample needs all its axes. A missing pressure cell keeps its last value, if any cell is there. */
    private boolean read(Signal block, int index) {
        int width = block.layout().width(channel);
        if (width == 0) {
            return false;
        }
        if (row.length != width) {
            row = new double[width];
        }
        int first = block.layout().column(channel, 0);
        int present = 0;
        for (int axis = 0; axis < width; axis++) {
            float value = block.column(first + axis)[index];
            if (Float.isFinite(value)) {
                row[axis] = value + 0.0; // -0 becomes 0, or a frozen sensor would seem to change
                present++;
            }
        }
        return channel == Channel.PRESSURE ? present > 0 : present == width;
    }

    private void hold() {
        if (burstSize == LARGEST_BURST) {
            return;
        }
        double[] held = burst[burstSize];
        Arrays.fill(held, 0);
        for (int axis = 0; axis < row.length; axis++) {
            held[channel == Channel.PRESSURE ? 0 : axis] += row[axis];
        }
        boolean writtenTwice = burstSize > 0 && Arrays.equals(held, burst[burstSize - 1]);
        if (!writtenTwice) {
            burstSize++;
        }
    }

    /** Samples that share a time stamp were measured one after another: spread them up to the next stamp. */
    private void release() {
        for (int i = 0; i < burstSize; i++) {
            resampler.add(burstS - originS + i * spacingS, burst[i], isClipped(burst[i]));
        }
        burstSize = 0;
    }

    /** The range is unknown, but a clipped axis comes back to the very same largest value. */
    private boolean isClipped(double[] values) {
        boolean clipped = false;
        for (int axis = 0; axis < values.length; axis++) {
            double size = Math.abs(values[axis]);
            clipped |= size >= lowestRail && Math.abs(size - rails[axis]) <= 2e-4 * size;
            rails[axis] = Math.max(rails[axis], size);
        }
        return clipped;
    }
}
