package health.corridor.analytics.activity.foot;

import health.corridor.analytics.activity.tick.Inertial;
import health.corridor.analytics.activity.tick.TickCutter;
import health.corridor.analytics.activity.tick.Ticks;
import health.corridor.analytics.signal.Signal;
import java.util.function.Consumer;

/**
 * Turns one foot's blocks into an observation for every tick that holds a sample. An observation rests only on
 * samples from before its tick's end, and does not depend on how they were cut into blocks.
 */
public final class FootStream extends TickCutter {
    private final Consumer<Observation> observer;
    private final Inertial motion = new Inertial(false);
    private final MotionFeatures features = new MotionFeatures();
    private final PressureSensor pressure = new PressureSensor();

    /** A stream that reports to this observer, in time order. */
    public FootStream(Consumer<Observation> observer) {
        this.observer = observer;
    }

    @Override
    public void accept(Signal block) {
        pressure.begin(block);
        super.accept(block);
    }

    @Override
    protected void add(Signal block, int from, int to, double tickStartS) {
        motion.add(block, from, to, tickStartS);
        pressure.add(block, from, to, tickStartS);
    }

    @Override
    protected void close(long tick) {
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
