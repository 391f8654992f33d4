package health.corridor.analytics.gait;

import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Interval;
import java.util.ArrayList;
import java.util.List;

/** Finds the times at which a patient who had started to walk stood still. */
final class Rests {
    /** A shorter halt is a hesitation, such as at a turn or for someone crossing. */
    static final double SHORTEST_S = 5;

    private static final double SHORTEST_PIECE_S = 1;

    private Rests() {}

    /** A gap is never a rest, so one that falls in a stop splits it. */
    static List<Interval> of(Feet feet, Steps steps, Spans gaps, Interval window, Extent extent) {
        List<Interval> walks = steps.walking().intervals();
        Spans unknown = gaps.plus(steps.lost());
        Spans watched = feet.either(Foot::counting).minus(unknown);
        List<Interval> rests = new ArrayList<>();
        for (Interval stop : Spans.of(window).minus(steps.walking()).intervals()) {
            boolean hasStarted = !walks.isEmpty() && walks.get(0).startS() < stop.startS();
            boolean isOver = extent == Extent.RECORDING && stop.endS() >= window.endS();
            if (hasStarted
                    && !isOver
                    && watched.overlapS(stop.startS(), sureUntilS(feet, stop, window, extent)) >= SHORTEST_S) {
                rests.addAll(Spans.of(stop)
                        .minus(unknown)
                        .keep(piece -> piece.durationS() >= SHORTEST_PIECE_S)
                        .intervals());
            }
        }
        return List.copyOf(rests);
    }

    /** Live, the first movements after a halt may yet prove to be a walk, and must not stretch it into a rest. */
    private static double sureUntilS(Feet feet, Interval stop, Interval window, Extent extent) {
        if (extent != Extent.LIVE || stop.endS() < window.endS()) {
            return stop.endS();
        }
        double recentS = Math.max(stop.startS(), stop.endS() - SHORTEST_S);
        return feet.both()
                .flatMap(foot -> foot.findings().all().strides().stream())
                .filter(stride -> stride.liftS() > recentS && !Bouts.isOnTheSpot(stride))
                .mapToDouble(stride -> stride.liftS())
                .reduce(stop.endS(), Math::min);
    }
}
