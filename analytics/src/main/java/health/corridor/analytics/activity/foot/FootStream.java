package health.corridor.analytics.activity.foot;

import health.corridor.analytics.activity.tick.Inertial;
import health.corridor.analytics.activity.tick.Ticks;
import health.corridor.analytics.signal.Signal;
import java.util.function.Consumer;

/**
 * Turns one foot's blocks into an observation for every tick that holds a sample. An observation rests only on
 * samples from before its tick's end, and does not depend on how they were cut into blocks.
 */
public final class FootStream {
    private final Consumer<Observation> observer;
    private final Inertial motion = new Inertial(false);
    private final MotionFeatures features = new MotionFeatures();
    private final PressureSensor pressure = new PressureSensor();
    private long tick = Long.MIN_VALUE;
    private boolean open;

    /** A stream that reports to this observer, in time order. */
    public FootStream(Consumer<Observation> observer) {
        this.observer = observer;
    }

    /** Takes the foot's next block. */
    public void accept(Signal block) {
        pressure.begin(block);
        for (int from = 0; from < block.size(); ) {
            long next = Ticks.at(block.timesS()[from]);
            if (next != tick) {
                finish();
                tick = next;
            }
            open = true;
            int to = block.indexAt(Ticks.startS(tick + 1));
            motion.add(block, from, to, Ticks.startS(tick));
            pressure.add(block, from, to, Ticks.startS(tick));
            from = to;
        }
    }

    /** The tick that is being filled; all earlier ones have been reported. */
    public long tick() {
        return tick;
    }

    /** Reports the tick that is being filled. */
    public void finish() {
        if (open) {
            open = false;
            float[] described = null;
            if (motion.close(Ticks.startS(tick))) {
                described = features.next(
                        motion.acceleration(), motion.hasAcceleration(), motion.rotation(), motion.hasRotation());
            } else {
                features.interrupt();
            }
            observer.accept(new Observation(
                    tick, described, motion.idle(), features.terrain(), pressure.close(Ticks.startS(tick))));
        }
    }
}
