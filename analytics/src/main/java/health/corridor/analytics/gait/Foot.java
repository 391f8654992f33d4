package health.corridor.analytics.gait;

import health.corridor.analytics.gait.foot.FootSensor.Findings;
import health.corridor.analytics.gait.foot.Stride;
import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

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
    /** Beyond this share of the strides or their metres, clipping spoils the distance. */
    private static final double MOST_CLIPPED_SHARE = 0.25;
    /** Walking leaves about 0.06, running 0.3, and a gyroscope set to the wrong range 0.5 or more. */
    private static final double MOST_USUAL_MISFIT = 0.45;

    private static final int FEWEST_TO_JUDGE = 5;

    static Foot of(Findings findings, List<Stride> walking, Spans silent) {
        Spans watched = findings.all().watched().minus(silent);
        List<Cycle> cycles = Cycle.of(walking, watched);
        Spans moving = Cycle.spans(cycles);
        Spans blind = sampledExtent(findings).minus(watched).minus(moving);
        double halfStanceS =
                Medians.of(cycles.stream().mapToDouble(Cycle::stanceS)).orElse(0) / 2;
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
        return hasSoundPaths() ? cycles.stream().filter(Cycle::isMeasured).toList() : List.of();
    }

    /** The times at which the foot's lengths, or their absence, speak for the walk. */
    Spans measuring() {
        return hasSoundPaths()
                ? findings.followed()
                        .within(counting)
                        .minus(Cycle.spans(cycles))
                        .plus(Cycle.spans(measured()))
                : Spans.NONE;
    }

    boolean hasSoundPaths() {
        return !isClipped() && !isMiscalibrated();
    }

    /** Whether gyroscope and accelerometer disagree stride after stride, as with a wrong scale or a swapped axis. */
    boolean isMiscalibrated() {
        double[] misfits = cycles.stream()
                .map(cycle -> cycle.stride().path())
                .filter(Objects::nonNull)
                .filter(path -> path.trust() != Stride.Trust.CLIPPED)
                .mapToDouble(Stride.Path::misfit)
                .toArray();
        return misfits.length >= FEWEST_TO_JUDGE
                && Medians.of(Arrays.stream(misfits)).orElse(0) > MOST_USUAL_MISFIT;
    }

    /** Whether the sensor's range is too narrow for this walker. */
    private boolean isClipped() {
        return clipped().size() > MOST_CLIPPED_SHARE * cycles.size()
                || metres(clipped()) > MOST_CLIPPED_SHARE * metres(cycles);
    }

    List<Cycle> clipped() {
        return cycles.stream()
                .filter(cycle -> cycle.stride().is(Stride.Trust.CLIPPED))
                .toList();
    }

    private static double metres(List<Cycle> cycles) {
        return cycles.stream()
                .filter(Cycle::isMeasured)
                .mapToDouble(cycle -> cycle.stride().lengthM())
                .sum();
    }
}
