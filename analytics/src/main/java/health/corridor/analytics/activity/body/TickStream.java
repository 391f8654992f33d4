package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.tick.Inertial;
import health.corridor.analytics.activity.tick.Ticks;
import health.corridor.analytics.signal.Signal;

/** Cuts one sensor's blocks into ticks of even samples, whatever the blocks' sizes. */
final class TickStream {
    /** Hears of each tick in which the accelerometer was alive. */
    @FunctionalInterface
    interface Listener {
        /**
         * @param samples {@link Window#STEP} samples of each axis, valid during the call
         * @param follows whether the tick before was heard of, with no gap between
         */
        void tick(long tick, float[][] samples, boolean hasRotation, boolean follows);
    }

    private final Listener listener;
    private final Inertial chip = new Inertial(true);
    private final float[][] samples = new float[Window.AXES][Window.STEP];
    private long tick = Long.MIN_VALUE;
    private long lastHeard = Long.MIN_VALUE;
    private boolean open;

    TickStream(Listener listener) {
        this.listener = listener;
    }

    void accept(Signal block) {
        for (int from = 0; from < block.size(); ) {
            long next = Ticks.at(block.timesS()[from]);
            if (next != tick) {
                finish();
                tick = next;
            }
            open = true;
            int to = block.indexAt(Ticks.startS(tick + 1));
            chip.add(block, from, to, Ticks.startS(tick));
            from = to;
        }
    }

    /** The tick that is being filled; all earlier ones have been reported. */
    long tick() {
        return tick;
    }

    void finish() {
        if (open && chip.close(Ticks.startS(tick)) && chip.hasAcceleration()) {
            for (int axis = 0; axis < Window.AXES; axis++) {
                float[] even = (axis < 3 ? chip.acceleration() : chip.rotation()).even()[axis % 3];
                for (int i = 0; i < Window.STEP; i++) {
                    samples[axis][i] = axis < 3 || chip.hasRotation() ? (even[2 * i] + even[2 * i + 1]) / 2 : 0;
                }
            }
            listener.tick(
                    tick,
                    samples,
                    chip.hasRotation(),
                    lastHeard == tick - 1 && chip.acceleration().continuous());
            lastHeard = tick;
        }
        open = false;
    }
}
