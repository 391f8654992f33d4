package health.corridor.analytics.activity.body;

/** Slides a window along one sensor's samples, and describes it at every tick. */
final class WindowStream {
    /** Hears of each tick in which the accelerometer was alive. */
    @FunctionalInterface
    interface Listener {
        /** @param window valid during the call; it holds one tick after a gap */
        void tick(long tick, Window window, float[] features);
    }

    private final boolean usesRotation;
    private final Listener listener;
    private final Window window = new Window();
    private final Features features = new Features();
    private final TickStream ticks = new TickStream(this::slide);

    WindowStream(boolean usesRotation, Listener listener) {
        this.usesRotation = usesRotation;
        this.listener = listener;
    }

    /** Where the samples go in. */
    TickStream ticks() {
        return ticks;
    }

    private void slide(long tick, float[][] samples, boolean hasRotation, boolean follows) {
        window.ticks = follows ? Math.min(Window.TICKS, window.ticks + 1) : 1;
        window.hasRotation = hasRotation && usesRotation;
        for (int axis = 0; axis < (usesRotation ? Window.AXES : 3); axis++) {
            float[] row = window.samples[axis];
            System.arraycopy(row, Window.STEP, row, 0, Window.LENGTH - Window.STEP);
            System.arraycopy(samples[axis], 0, row, Window.LENGTH - Window.STEP, Window.STEP);
        }
        listener.tick(tick, window, features.of(window));
    }
}
