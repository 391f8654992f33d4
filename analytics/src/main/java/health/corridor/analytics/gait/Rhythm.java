package health.corridor.analytics.gait;

import health.corridor.analytics.gait.foot.Stride.Timing;
import health.corridor.analytics.signal.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The timing of the strides that land within a window. */
record Rhythm(List<Cycle> left, List<Cycle> right) {
    private static final int FEWEST_STRIDES = 2;
    private static final int FEWEST_FOR_SYMMETRY = 4;
    /** A stride that takes this many times the median holds a halt, and says nothing about the pace. */
    private static final double HALTING = 1.75;

    static Rhythm of(Feet feet, Interval window) {
        return new Rhythm(steady(feet.left(), window), steady(feet.right(), window));
    }

    OptionalDouble strideTimeS() {
        return left.size() + right.size() < FEWEST_STRIDES
                ? OptionalDouble.empty()
                : both().mapToDouble(Cycle::strideTimeS).average();
    }

    OptionalDouble cadenceSpm() {
        return strideTimeS().stream().map(timeS -> 120 / timeS).findAny();
    }

    OptionalDouble stanceShare() {
        double[] shares = both().filter(cycle -> cycle.stride().timing() != Timing.MOTION)
                .mapToDouble(cycle -> cycle.stanceS() / cycle.strideTimeS())
                .toArray();
        // A few well-timed strides among many that are not would be the unusual ones.
        return shares.length < Math.max(FEWEST_STRIDES, both().count() / 4)
                ? OptionalDouble.empty()
                : Medians.of(Arrays.stream(shares));
    }

    /**
     * The ratio of the feet's swing times (Patterson et al. 2010), which needs no agreement between their clocks. Both
     * must be timed in the same way.
     */
    OptionalDouble symmetry() {
        for (Timing timing : Timing.values()) {
            OptionalDouble leftS = swingS(left, timing);
            OptionalDouble rightS = swingS(right, timing);
            if (leftS.isPresent() && rightS.isPresent()) {
                double ratio = leftS.getAsDouble() / rightS.getAsDouble();
                return OptionalDouble.of(Math.min(ratio, 1 / ratio));
            }
        }
        return OptionalDouble.empty();
    }

    private Stream<Cycle> both() {
        return Stream.concat(left.stream(), right.stream());
    }

    /** The mean of the middle half: as robust as a median, but finer than the 10 ms grid. */
    private static OptionalDouble swingS(List<Cycle> cycles, Timing timing) {
        double[] timesS = cycles.stream()
                .filter(cycle -> cycle.stride().timing() == timing)
                .mapToDouble(cycle -> cycle.stride().swingS())
                .sorted()
                .toArray();
        return timesS.length < Math.max(FEWEST_FOR_SYMMETRY, cycles.size() / 4)
                ? OptionalDouble.empty()
                : Arrays.stream(timesS, timesS.length / 4, timesS.length - timesS.length / 4)
                        .average();
    }

    private static List<Cycle> steady(Foot foot, Interval window) {
        List<Cycle> timed = foot.cycles().stream()
                .filter(cycle -> window.contains(cycle.stride().landS()) && cycle.strideTimeS() > 0)
                .toList();
        double usualS =
                Medians.of(timed.stream().mapToDouble(Cycle::strideTimeS)).orElse(0);
        return timed.stream()
                .filter(cycle -> cycle.strideTimeS() < HALTING * usualS)
                .toList();
    }
}
