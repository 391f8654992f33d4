package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.tick.Inertial;
import health.corridor.analytics.activity.tick.TickCutter;
import health.corridor.analytics.activity.tick.Ticks;
import health.corridor.analytics.signal.Signal;

/** Turns one sensor's blocks into ticks of even samples. */
final class TickStream extends TickCutter {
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
    private long lastHeard = Long.MIN_VALUE;

    TickStream(Listener listener) {
        this.listener = listener;
    }

    @Override
    protected void add(Signal block, int from, int to, double tickStartS) {
        chip.add(block, from, to, tickStartS);
    }

    @Override
    protected void close(long tick) {
        if (chip.close(Ticks.startS(tick)) && chip.hasAcceleration()) {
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
    }
}
