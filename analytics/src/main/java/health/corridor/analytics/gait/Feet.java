package health.corridor.analytics.gait;

import health.corridor.analytics.gait.foot.FootSensor.Findings;
import health.corridor.analytics.gait.foot.Stride;
import health.corridor.analytics.gait.time.Progress;
import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Both feet, checked against each other. A foot without a sensor is one that is never watched. */
record Feet(Foot left, Foot right) {
    /** One foot may take two strides to the other's none in a turn, but not this many. */
    private static final int LONE_STRIDES = 4;

    static Feet of(Findings left, Findings right) {
        Side leftSide = new Side(left, Bouts.walking(left.all()));
        Side rightSide = new Side(right, Bouts.walking(right.all()));
        Verdict onLeft = leftSide.against(rightSide);
        Verdict onRight = rightSide.against(leftSide);
        return new Feet(
                Foot.of(left, onLeft.walking(), onRight.otherSilent()),
                Foot.of(right, onRight.walking(), onLeft.otherSilent()));
    }

    Stream<Foot> both() {
        return Stream.of(left, right);
    }

    /** The times in either foot's set. */
    Spans either(Function<Foot, Spans> times) {
        return times.apply(left).plus(times.apply(right));
    }

    /**
     * Spreads an amount over each cycle. Each foot covers the whole walk, so where both speak their mean counts, and
     * elsewhere the one that does.
     */
    Progress.Builder mean(
            Function<Foot, List<Cycle>> cycles, Function<Foot, Spans> speaks, ToDoubleFunction<Cycle> of) {
        Progress.Builder progress = new Progress.Builder();
        spread(cycles.apply(left), speaks.apply(right), of, progress);
        spread(cycles.apply(right), speaks.apply(left), of, progress);
        return progress;
    }

    private static void spread(
            List<Cycle> cycles, Spans otherSpeaks, ToDoubleFunction<Cycle> amount, Progress.Builder progress) {
        for (Cycle cycle : cycles) {
            double perS = amount.applyAsDouble(cycle) / cycle.span().durationS();
            progress.add(cycle.span(), perS);
            otherSpeaks.within(cycle.span()).intervals().forEach(shared -> progress.add(shared, -perS / 2));
        }
    }

    private record Verdict(List<Stride> walking, Spans otherSilent) {}

    private record Side(Findings findings, List<Stride> walking) {
        /** When one foot goes on alone, either it is tapping or the other's sensor is not on a foot. */
        Verdict against(Side other) {
            Spans otherStands = other.findings
                    .all()
                    .watched()
                    .minus(Spans.of(other.walking.stream()
                            .map(stride -> new Interval(stride.liftS(), stride.landS()))
                            .toList()));
            List<Stride> kept = new ArrayList<>();
            List<Interval> silent = new ArrayList<>();
            for (List<Stride> run : Runs.of(walking, (one, next) -> otherStands.covers(one.liftS(), next.landS()))) {
                if (run.size() < LONE_STRIDES) {
                    kept.addAll(run);
                } else if (isWalkAlone(run, other)) {
                    kept.addAll(run);
                    silent.addAll(otherStands.touching(
                            run.get(0).landS(), run.get(run.size() - 1).liftS()));
                } else {
                    // The two ends of the run may belong to the walks before and after it.
                    run.stream().filter(stride -> hasPartner(stride, other)).forEach(kept::add);
                }
            }
            return new Verdict(kept, Spans.of(silent));
        }

        private static boolean isWalkAlone(List<Stride> run, Side other) {
            long moved = run.stream().filter(stride -> stride.path() != null).count();
            return 2 * moved > run.size() || (other.walking.isEmpty() && !other.findings.bearsWeight());
        }

        private static boolean hasPartner(Stride stride, Side other) {
            return other.walking.stream().anyMatch(partner -> Math.abs(partner.landS() - stride.landS()) < 1);
        }
    }
}
