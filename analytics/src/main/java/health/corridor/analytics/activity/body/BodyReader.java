package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.method.Reader;
import health.corridor.analytics.activity.method.Sink;
import health.corridor.analytics.activity.tick.Ticks;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.List;

/** Fuses the sensors' verdicts on each tick, once all have had their say, and hands them on to be smoothed. */
final class BodyReader implements Reader {
    /** With no clock to go by, one sensor's verdicts wait for another's until there is an hour of them. */
    private static final int MOST_WAITING_TICKS = 7200;

    /** By the clock, a sensor is waited for until it has been silent for this long. */
    private static final double SILENT_S = 1;

    private final Fusion fusion;
    private final List<SensorReader> sensors;
    private final Smoothing smoothing;
    private long nextTick = Long.MIN_VALUE;

    BodyReader(BodyModel model, boolean live, Sink sink) {
        List<String> labels = model.sensors().stream()
                .flatMap(sensor -> sensor.labels().stream())
                .distinct()
                .sorted()
                .toList();
        sensors = model.sensors().stream()
                .map(sensor -> new SensorReader(sensor, live))
                .toList();
        fusion = new Fusion(model.track(), labels);
        smoothing = new Smoothing(model.track(), labels, live, sink);
    }

    @Override
    public void accept(Signal block) {
        long settled = Long.MAX_VALUE;
        for (SensorReader sensor : sensors) {
            if (sensor.placement() == block.placement()) {
                sensor.accept(block);
                while (sensor.ready().size() > MOST_WAITING_TICKS) {
                    releaseBefore(Math.max(nextTick, sensor.ready().getFirst().tick()) + 1);
                }
            }
            settled = Math.min(settled, sensor.settledBefore());
        }
        releaseBefore(settled);
    }

    @Override
    public void advanceTo(double timeS) {
        long settled = Long.MAX_VALUE;
        for (SensorReader sensor : sensors) {
            if (timeS - sensor.lastS() <= SILENT_S) {
                settled = Math.min(settled, sensor.settledBefore());
            } else {
                sensor.settle();
            }
        }
        releaseBefore(settled == Long.MAX_VALUE ? Ticks.at(timeS - SILENT_S) : settled);
    }

    @Override
    public void finish() {
        sensors.forEach(SensorReader::finish);
        release(Long.MAX_VALUE);
        smoothing.finish();
    }

    private void releaseBefore(long tick) {
        if (tick > nextTick) {
            release(tick);
            nextTick = tick;
            smoothing.reach(tick);
        }
    }

    private void release(long beforeTick) {
        for (long tick = earliestReady(); tick < beforeTick; tick = earliestReady()) {
            List<Verdict> verdicts = new ArrayList<>();
            for (SensorReader sensor : sensors) {
                if (!sensor.ready().isEmpty() && sensor.ready().getFirst().tick() == tick) {
                    verdicts.add(sensor.ready().removeFirst());
                }
            }
            if (tick >= nextTick) { // otherwise too late: that tick was decided without this sensor
                smoothing.add(fusion.of(verdicts));
            }
        }
    }

    private long earliestReady() {
        long earliest = Long.MAX_VALUE;
        for (SensorReader sensor : sensors) {
            if (!sensor.ready().isEmpty()) {
                earliest = Math.min(earliest, sensor.ready().getFirst().tick());
            }
        }
        return earliest;
    }
}
