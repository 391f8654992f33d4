package health.corridor.analytics.activity.tick;

import health.corridor.analytics.signal.Signal;

/** Cuts one sensor's blocks at the edges of ticks, so that nothing after it depends on the blocks' sizes. */
public abstract class TickCutter {
    private long tick = Long.MIN_VALUE;
    private boolean open;

    /** Takes the sensor's next block. */
    public void accept(Signal block) {
        for (int from = 0; from < block.size(); ) {
            long next = Ticks.at(block.timesS()[from]);
            if (next != tick) {
                finish();
                tick = next;
            }
            open = true;
            int to = block.indexAt(Ticks.startS(tick + 1));
            add(block, from, to, Ticks.startS(tick));
            from = to;
        }
    }

    /** The tick that is being filled; all earlier ones have been closed. */
    public final long tick() {
        return tick;
    }

    /** Closes the tick that is being filled. */
    public final void finish() {
        if (open) {
            open = false;
            close(tick);
        }
    }

    /** Takes a range of samples, all of the tick that is being filled. */
    protected abstract void add(Signal block, int from, int to, double tickStartS);

    /** Ends a tick that held a sample. */
    protected abstract void close(long ended);
}
