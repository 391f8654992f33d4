package health.corridor.analytics.gait.foot;

import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import java.util.List;

/**
 * The streaming half of the analysis, for one foot. Four detectors run side by side, so that any of them can take
 * over, even in the past, when a channel turns out to be dead.
 */
public final class FootSensor {
    /** Samples further apart than this leave a gap: a whole stance could hide between them. */
    public static final double LONGEST_HOLE_S = 0.25;

    private static final int WIDEST_LEAD_TICKS = 100;

    private final Ticks accelerations = new Ticks();
    private final Ticks rotations = new Ticks();
    private final MotionDetector byTrajectory;
    private final MotionDetector byAcceleration;
    private final MotionDetector byRotation;
    private final LoadDetector byLoad;
    private final ChannelFeed acceleration;
    private final ChannelFeed rotation;
    private final ChannelFeed pressure;
    private final List<ChannelFeed> feeds;

    /**
     * What is known of one foot.
     *
     * @param all every stride, each from the best detector that was watching
     * @param followed the times at which the foot's path was being followed
     * @param alive the times at which some channel gave believable samples
     * @param dead the times at which some channel gave samples that were not
     * @param bearsWeight whether living pressure cells show that the sensor is under a foot
     */
    public record Findings(Track all, Spans followed, Spans alive, Spans dead, boolean bearsWeight) {
        /** A foot without a sensor. */
        public static final Findings NONE =
                new Findings(new Track(List.of(), Spans.NONE), Spans.NONE, Spans.NONE, Spans.NONE, false);
    }

    /** Starts at the time of the first sample. */
    public FootSensor(double originS) {
        byTrajectory = new MotionDetector(originS, new TrajectoryReader(originS, accelerations, rotations));
        byAcceleration = new MotionDetector(originS, new RhythmReader(originS, Channel.ACCELERATION, accelerations));
        byRotation = new MotionDetector(originS, new RhythmReader(originS, Channel.ROTATION, rotations));
        byLoad = new LoadDetector(originS);
        acceleration = new ChannelFeed(Channel.ACCELERATION, originS, sink(accelerations, byAcceleration, rotations));
        rotation = new ChannelFeed(Channel.ROTATION, originS, sink(rotations, byRotation, accelerations));
        pressure = new ChannelFeed(
                Channel.PRESSURE, originS, (tick, values, spacingS, clipped) -> byLoad.add(tick, values[0]));
        feeds = List.of(acceleration, rotation, pressure);
    }

    /** Takes the next block. */
    public void accept(Signal block) {
        for (int index = 0; index < block.size(); index++) {
            acceleration.add(block, index);
            rotation.add(block, index);
            pressure.add(block, index);
        }
    }

    /** No more samples will come. */
    public void finish() {
        feeds.forEach(ChannelFeed::finish);
        List.of(byTrajectory, byAcceleration, byRotation).forEach(MotionDetector::finish);
        byLoad.finish();
    }

    /** The findings so far. */
    public Findings findings() {
        Spans deadPressure = pressure.dead();
        Spans deadRotation = rotation.dead();
        // A coarse accelerometer may hold one value while its wearer stands, but not together with dead cells.
        Spans deadAcceleration =
                acceleration.dead().plus(acceleration.unchanging().within(deadPressure));
        Track paths = byTrajectory.track().without(deadAcceleration.plus(deadRotation));
        Track loads = byLoad.track().without(deadPressure);
        Track spins = byRotation.track().without(deadRotation);
        // A gyroscope at rest reads what a deaf one does, so on its own it is believed only once it has seen a stride.
        Spans unproven = spins.strides().isEmpty() ? rotation.sampled() : Spans.NONE;
        Track all = paths.timedBy(loads)
                .orElse(loads)
                .orElse(byAcceleration.track().without(deadAcceleration))
                .orElse(spins.without(unproven));
        Spans alive = acceleration
                .sampled()
                .minus(deadAcceleration)
                .plus(rotation.sampled().minus(deadRotation).minus(unproven))
                .plus(pressure.sampled().minus(deadPressure));
        return new Findings(
                all,
                paths.watched(),
                alive,
                deadAcceleration.plus(deadRotation).plus(deadPressure),
                !loads.watched().isEmpty());
    }

    /** The two motion channels may be sampled at different moments; whichever brings a tick second completes it. */
    private Resampler.Sink sink(Ticks own, MotionDetector alone, Ticks other) {
        return (tick, values, spacingS, clipped) -> {
            // Finish before the ticks of a broken run are overwritten.
            if (!own.has(tick - 1)) {
                alone.finish();
            }
            if (!own.has(tick - 1) || tick - other.newest() > WIDEST_LEAD_TICKS) {
                byTrajectory.finish();
            }
            own.put(tick, values, spacingS, clipped);
            alone.advance(tick);
            if (other.has(tick) && other.newest() - tick <= WIDEST_LEAD_TICKS) {
                byTrajectory.advance(tick);
            }
        };
    }
}
