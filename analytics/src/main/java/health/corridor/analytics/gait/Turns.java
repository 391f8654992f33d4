package health.corridor.analytics.gait;

import health.corridor.analytics.gait.foot.Stride;
import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Interval;
import java.util.ArrayList;
import java.util.List;

/** Finds where the walker turned round, from the heading of each foot. */
final class Turns {
    /** More than a corner, and less than the half turn that an open-toed stance can make of it. */
    private static final double LEAST_TURN_DEG = 120;
    /** Straight strides differ in heading by less. */
    private static final double LEAST_STRIDE_DEG = 15;

    private Turns() {}

    static Spans of(Feet feet) {
        return feet.either(
                foot -> foot.hasSoundPaths() ? of(foot.findings().all().strides()) : Spans.NONE);
    }

    /** Pivots on the spot count here, though they are not steps. */
    private static Spans of(List<Stride> strides) {
        List<Interval> turns = new ArrayList<>();
        double sumDeg = 0;
        double startS = 0;
        double endS = Double.NEGATIVE_INFINITY;
        for (Stride stride : strides) {
            Stride.Path path = stride.path();
            if (path == null || Math.abs(path.turnDeg()) < LEAST_STRIDE_DEG) {
                sumDeg = Bouts.isOnTheSpot(stride) ? sumDeg : 0;
                continue;
            }
            if (sumDeg * path.turnDeg() <= 0 || stride.liftS() - endS > Bouts.LONGEST_STANCE_S) {
                sumDeg = 0;
                startS = stride.liftS();
            }
            sumDeg += path.turnDeg();
            endS = stride.landS();
            if (Math.abs(sumDeg) >= LEAST_TURN_DEG) {
                turns.add(new Interval(startS, endS));
            }
        }
        return Spans.of(turns);
    }
}
