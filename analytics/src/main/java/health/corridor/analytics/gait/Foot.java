package health.corridor.analytics.gait;

import health.corridor.analytics.gait.foot.FootSensor.Findings;
import health.corridor.analytics.gait.foot.Stride;
import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Interval;
import java.util.List;

/**
 * One foot's part in a walk.
 *
 * @param cycles its walking strides
 * @param counting the times at which its strides, or their absence, speak for the walk
 * @param silent the times at which its sensor lay still while the other foot walked
 */
record Foot(Findings findings, List<Cycle> cycles, Spans counting, Spans silent) {
    /** The detectors need this long at either end of the samples. */
    private static final double EDGE_S = 0.12;
    /** Beyond this share, the strides that escape clipping are just the short ones. */
    private static final double MOST_CLIPPED_SHARE = 0.25;

    static Foot of(Findings findings, List<Stride> walking, Spans silent) {
        Spans watched = findings.all().watched().minus(silent);
        List<Cycle> cycles = Cycle.of(walking, watched);
        Spans moving = Cycle.spans(cycles);
        Spans blind = sampledExtent(findings).minus(watched).minus(moving);
        double halfStanceS =
                Rhythm.median(cycles.stream().mapToDouble(Cycle::stanceS).filter(s -> s > 0), 1)
                                .orElse(0)
                        / 2;
        // Half a stance beside a gap is not standing: it belongs to the stride that was lost there.
        Spans standing = watched.minus(moving)
                .keep(still -> still.durationS() > halfStanceS + EDGE_S
                        || blind.touching(still.startS() - 0.01, still.endS() + 0.01)
                                .isEmpty());
        return new Foot(findings, cycles, moving.plus(standing), silent);
    }

    private static Spans sampledExtent(Findings findings) {
        List<Interval> alive = findings.alive().intervals();
        Spans.Builder extent = new Spans.Builder();
        if (!alive.isEmpty()) {
            extent.add(
                    alive.get(0).startS() + EDGE_S, alive.get(alive.size() - 1).endS() - EDGE_S);
        }
        return extent.build();
    }

    /** The cycles whose lengths are to be used. */
    List<Cycle> measured() {
        return isClipped()
                ? List.of()
                : cycles.stream().filter(Cycle::isMeasured).toList();
    }

    /** The times at which the foot's lengths, or their absence, speak for the walk. */
    Spans measuring() {
        return isClipped()
                ? Spans.NONE
                : findings.followed()
                        .within(counting)
                        .minus(Cycle.spans(cycles))
                        .plus(Cycle.spans(measured()));
    }

    /** Whether the sensor's range is too narrow for this walker. */
    boolean isClipped() {
        long clipped = cycles.stream()
                .filter(cycle -> cycle.stride().is(Stride.Trust.CLIPPED))
                .count();
        return clipped > MOST_CLIPPED_SHARE * cycles.size();
    }
}
