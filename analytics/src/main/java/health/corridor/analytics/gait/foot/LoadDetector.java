package health.corridor.analytics.gait.foot;

import static health.corridor.analytics.gait.foot.Resampler.TICK_S;

import health.corridor.analytics.gait.time.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Finds swings in the summed load on a foot's pressure cells. Thresholds are shares of the load's recent range, so the
 * unit, the number of cells and slow drift do not matter. All durations are in ticks.
 */
final class LoadDetector {
    /** The range is taken over the last stride and far enough ahead to see the bottom of a first swing. */
    private static final int LOOK_BACK = 250;

    private static final int LOOK_AHEAD = 40;
    private static final int WEIGHT_TAKEN = 25;
    private static final int RANGE_EVERY = 5;
    private static final int SHORTEST_UNLOADING = 24;
    private static final int LONGEST_SWING = 220;
    /** A foot that lifts and lands changes its load this fast; swaying from leg to leg takes longer. */
    private static final int SLOWEST_EDGE = 60;

    private static final int SLOWEST_SHALLOW_EDGE = 20;

    // Shares of the range.
    private static final double UNLOADED = 0.3;
    private static final double LOADED = 0.55;
    private static final double TOUCHING = 0.08;

    // The range as a share of the top load. Cells with an offset never come near zero.
    private static final double SHALLOW = 0.15;
    private static final double DEEP = 0.6;

    private final double originS;
    private final double[] loads = new double[Ticks.CAPACITY];
    private final List<Stride> strides = new ArrayList<>();
    private final Spans.Builder watched = new Spans.Builder();
    private long runStart;
    private long newest = -2;
    private long next;
    private long watchedUntil;
    private double low;
    private double high;
    /** The last tick with a full load before the swing under way; -1 if it began unseen. */
    private long leftAt;

    private boolean unloaded;

    LoadDetector(double originS) {
        this.originS = originS;
    }

    void add(long tick, double load) {
        if (tick != newest + 1) {
            finish();
            runStart = tick;
            next = tick;
            watchedUntil = tick;
            leftAt = -1;
            unloaded = false;
        }
        newest = tick;
        loads[Ticks.slot(tick)] = load;
        if (next + LOOK_AHEAD <= tick) {
            follow(next++);
        }
    }

    /** Works off the ticks that were waiting for a look ahead. */
    void finish() {
        while (next <= newest) {
            follow(next++);
        }
    }

    Track track() {
        return new Track(strides, watched.build());
    }

    private void follow(long now) {
        if ((now - runStart) % RANGE_EVERY == 0) {
            measureRange(now);
        }
        boolean varies = high - low > SHALLOW * Math.abs(high);
        double share = varies ? (load(now) - low) / (high - low) : 1;
        if (share > LOADED) {
            // No swing is that long: a spike in the load may be hiding the strides.
            if (unloaded && (leftAt < 0 || now - leftAt > LONGEST_SWING)) {
                watchedUntil = now;
            } else if (unloaded && varies) {
                addSwing(now);
            }
            unloaded = false;
            leftAt = now;
            watched.add(timeS(watchedUntil), timeS(now));
            watchedUntil = now;
        } else if (share < UNLOADED) {
            unloaded = true;
        }
    }

    private void measureRange(long now) {
        low = Double.POSITIVE_INFINITY;
        high = Double.NEGATIVE_INFINITY;
        for (long tick = Math.max(runStart, now - LOOK_BACK); tick <= newest; tick++) {
            double load = load(tick);
            low = load < low ? load : low;
            high = load > high ? load : high;
        }
    }

    private void addSwing(long backAt) {

        double bottom = high;
        for (long tick = leftAt; tick <= backAt; tick++) {
            bottom = Math.min(bottom, load(tick));
        }
        double lift = edge(leftAt, 1, bottom);
        double land = edge(backAt, -1, bottom);
        int slowestEdge = high - bottom > DEEP * Math.abs(high) ? SLOWEST_EDGE : SLOWEST_SHALLOW_EDGE;
        boolean brisk = lift - leftAt <= slowestEdge && backAt - land <= slowestEdge;
        if (brisk && backAt - leftAt >= SHORTEST_UNLOADING && land > lift) {
            strides.add(new Stride(timeS(lift), timeS(land), Stride.Timing.LOAD, peakAfter(backAt), null));
        }
    }

    /**
     * Where the load would reach the swing's bottom if it kept to the steep part of its edge. Insoles creep for a while
     * after they are unloaded, so a threshold near the bottom would lengthen the stance.
     */
    private double edge(long loadedAt, int towardsSwing, double bottom) {
        double halfway = (load(loadedAt) + bottom) / 2;
        long tick = loadedAt;
        while (load(tick) > halfway) {
            tick += towardsSwing;
        }
        double drop = load(tick - towardsSwing) - load(tick);
        double overshoot = tick == loadedAt ? 0 : (halfway - load(tick)) / drop;
        double byEdge = 2 * (Math.abs(tick - loadedAt) - overshoot);
        while (load(tick) > bottom + TOUCHING * (high - bottom)) {
            tick += towardsSwing;
        }
        return loadedAt + towardsSwing * Math.min(byEdge, Math.abs(tick - loadedAt) - 0.5);
    }

    /** The load with which the foot takes the body's weight, or NaN if the samples end first. */
    private double peakAfter(long backAt) {
        return backAt + WEIGHT_TAKEN > newest
                ? Double.NaN
                : LongStream.rangeClosed(backAt, backAt + WEIGHT_TAKEN)
                        .mapToDouble(this::load)
                        .max()
                        .orElseThrow();
    }

    private double load(long tick) {
        return loads[Ticks.slot(tick)];
    }

    private double timeS(double tick) {
        return originS + tick * TICK_S;
    }
}
