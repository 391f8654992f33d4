package health.corridor.analytics.activity.decide;

import health.corridor.analytics.activity.foot.FootStream;
import health.corridor.analytics.activity.foot.Observation;
import health.corridor.analytics.activity.learn.Scorer;
import health.corridor.analytics.activity.tick.Ticks;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Runs each foot through the network, and hands the decider each tick once both feet have had their say. */
public final class Feet {
    /** With no clock to go by, one foot's evidence waits for the other's until there is an hour of it. */
    private static final int MOST_WAITING_TICKS = 7200;

    /** By the clock, a foot is waited for until it has been silent for this long. */
    private static final double SILENT_S = 1;

    private final Scorer scorer;
    private final Labels labels;
    private final Decider decider;
    private final List<Deque<Evidence>> waiting = List.of(new ArrayDeque<>(), new ArrayDeque<>());
    private final FootStream[] streams = {
        new FootStream(seen -> observe(0, seen)), new FootStream(seen -> observe(1, seen))
    };
    private final double[] lastS = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    private long nextTick = Long.MIN_VALUE;

    public Feet(Scorer scorer, Labels labels, Decider decider) {
        this.labels = labels;
        this.scorer = scorer;
        this.decider = decider;
    }

    /** Takes the next block of either foot, which must hold a sample. */
    public void accept(Signal block) {
        int foot = index(block.placement());
        if (block.timesS()[0] < lastS[foot]) {
            throw new IllegalArgumentException("Blocks of " + block.placement().id() + " must come in time order");
        }
        lastS[foot] = block.timesS()[block.size() - 1];
        streams[foot].accept(block);
        releaseBefore(Math.min(streams[0].tick(), streams[1].tick()));
    }

    static int index(Placement foot) {
        return foot == Placement.LEFT_FOOT ? 0 : 1;
    }

    /** Stops waiting for any foot that, at this time, has fallen silent. */
    public void advanceTo(double timeS) {
        long complete = Long.MAX_VALUE;
        for (int foot = 0; foot < streams.length; foot++) {
            if (timeS - lastS[foot] <= SILENT_S) {
                complete = Math.min(complete, streams[foot].tick());
            }
        }
        releaseBefore(complete == Long.MAX_VALUE ? Ticks.at(timeS - SILENT_S) : complete);
    }

    /** Hands over all that is left. */
    public void finish() {
        for (FootStream stream : streams) {
            stream.finish();
        }
        release(Long.MAX_VALUE);
    }

    private void observe(int foot, Observation seen) {
        if (seen.tick() < nextTick) {
            return; // too late: that tick was decided without this foot
        }
        float[] features = seen.motion();
        float[] chances = features == null ? null : scorer.predict(features);
        if (chances != null) {
            Measurements.overrule(chances, seen, labels);
        }
        waiting.get(foot).add(new Evidence(seen.tick(), foot, chances, seen.idle(), seen.load()));
        if (waiting.get(foot).size() > MOST_WAITING_TICKS) {
            releaseBefore(earliestWaiting() + 1);
        }
    }

    private void releaseBefore(long tick) {
        if (tick > nextTick) {
            release(tick);
            nextTick = tick;
            decider.reach(tick);
        }
    }

    private void release(long beforeTick) {
        for (long tick = earliestWaiting(); tick < beforeTick; tick = earliestWaiting()) {
            List<Evidence> feet = new ArrayList<>(2);
            for (Deque<Evidence> queue : waiting) {
                if (!queue.isEmpty() && queue.getFirst().tick() == tick) {
                    feet.add(queue.removeFirst());
                }
            }
            decider.add(new Moment(tick, feet));
        }
    }

    private long earliestWaiting() {
        long earliest = Long.MAX_VALUE;
        for (Deque<Evidence> queue : waiting) {
            earliest = queue.isEmpty()
                    ? earliest
                    : Math.min(earliest, queue.getFirst().tick());
        }
        return earliest;
    }
}
