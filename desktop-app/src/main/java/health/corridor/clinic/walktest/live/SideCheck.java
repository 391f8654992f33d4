package health.corridor.clinic.walktest.live;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The patient stands still and then stamps the left foot. The standing calibrates the pressure cells, and the stamping
 * shows which insole is on the left.
 */
final class SideCheck {
    private static final double SETTLE_S = 1.5;
    private static final double STAND_S = 3;
    private static final double STAMP_S = 4;

    /** A stamping foot shakes by several m/s², and the standing one by a fraction of that. */
    private static final double STAMP_VARIANCE = 1;

    private static final double STAMP_CONTRAST = 4;

    /** Without an accelerometer, the stamping foot is the one whose load falls below this share of standing. */
    private static final double LIFTED_SHARE = 0.25;

    private final Interval standing;
    private final Interval stamping;

    SideCheck(double startS) {
        standing = new Interval(startS + SETTLE_S, startS + STAND_S);
        stamping = new Interval(standing.endS(), standing.endS() + STAMP_S);
    }

    Interval stamping() {
        return stamping;
    }

    Sides verdict(List<SensorView> sensors) {
        double left = stamp(sensors, Placement.LEFT_FOOT);
        double right = stamp(sensors, Placement.RIGHT_FOOT);
        if (Math.max(left, right) < STAMP_VARIANCE || Math.max(left, right) < STAMP_CONTRAST * Math.min(left, right)) {
            return Sides.UNCLEAR;
        }
        return left > right ? Sides.CONFIRMED : Sides.SWAPPED;
    }

    Map<Placement, Double> standingLoads(List<SensorView> sensors) {
        Map<Placement, Double> loads = new EnumMap<>(Placement.class);
        for (SensorView sensor : sensors) {
            Signal recent = sensor.recent();
            double load = recent == null ? 0 : loads(recent, standing).average().orElse(0);
            if (load > 0) {
                loads.put(sensor.placement(), load);
            }
        }
        return loads;
    }

    private double stamp(List<SensorView> sensors, Placement foot) {
        return sensors.stream()
                .filter(sensor -> sensor.placement() == foot)
                .flatMap(sensor -> Stream.ofNullable(sensor.recent()))
                .mapToDouble(this::stamp)
                .sum();
    }

    private double stamp(Signal foot) {
        if (foot.layout().has(Channel.ACCELERATION)) {
            return IntStream.range(0, 3)
                    .mapToDouble(axis -> variance(foot, foot.column(Channel.ACCELERATION, axis)))
                    .sum();
        }
        double standingLoad = loads(foot, standing).average().orElse(0);
        return loads(foot, stamping).anyMatch(load -> load < LIFTED_SHARE * standingLoad) ? STAMP_VARIANCE : 0;
    }

    private double variance(Signal foot, float[] column) {
        double[] values = indices(foot, stamping)
                .mapToDouble(i -> column[i])
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0);
    }

    private static DoubleStream loads(Signal foot, Interval time) {
        int cells = foot.layout().width(Channel.PRESSURE);
        return indices(foot, time)
                .mapToDouble(i -> IntStream.range(0, cells)
                        .mapToDouble(cell -> foot.column(Channel.PRESSURE, cell)[i])
                        .sum())
                .filter(Double::isFinite);
    }

    private static IntStream indices(Signal signal, Interval time) {
        return IntStream.range(signal.indexAt(time.startS()), signal.indexAt(time.endS()));
    }
}
