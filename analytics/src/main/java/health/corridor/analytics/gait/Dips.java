package health.corridor.analytics.gait;

import health.corridor.analytics.gait.foot.Stride;
import health.corridor.analytics.signal.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the places in a walk where a few strides in a row are gentler than those around them, as in a turn. */
final class Dips {
    private static final int NEIGHBOUR_STRIDES = 10;
    private static final double SMOOTHING_STEPS = 1.5;
    /** A dip is the deepest point within this many steps, and at least so far from either end of the walk. */
    static final double REACH_STEPS = 4;

    private static final double LEAST_DEPTH = 0.04;
    private static final double LEAST_STRENGTH = 2.5;
    /** Capped so that one stumble cannot outweigh several turns. */
    private static final double MOST_STRENGTH = 6;

    /**
     * One such place.
     *
     * @param step the steps from the window's start to it
     * @param strength its depth in standard deviations of the walk's own unevenness
     */
    record Dip(double timeS, double step, double strength) {}

    private Dips() {}

    static List<Dip> of(Feet feet, Steps steps, Interval window) {
        List<Dip> strides = feet.both()
                .flatMap(foot -> shortfalls(foot, steps, window).stream())
                .sorted(Comparator.comparingDouble(Dip::timeS))
                .toList();
        double[] depths = IntStream.range(0, strides.size())
                .mapToDouble(i -> smoothed(strides, i))
                .toArray();
        // 1.48 times the median deviation is the standard deviation of the strides that are not in a turn.
        double noise = 1.48 * Medians.of(Arrays.stream(depths).map(Math::abs)).orElse(0);
        double lastStep = steps.progress().in(window);
        List<Dip> dips = new ArrayList<>();
        for (int i = 0; i < depths.length; i++) {
            Dip stride = strides.get(i);
            boolean inside = stride.step() > REACH_STEPS && stride.step() < lastStep - REACH_STEPS;
            if (inside && depths[i] > Math.max(LEAST_DEPTH, LEAST_STRENGTH * noise) && isDeepest(strides, depths, i)) {
                dips.add(new Dip(stride.timeS(), stride.step(), Math.min(MOST_STRENGTH, depths[i] / noise)));
            }
        }
        return dips;
    }

    /** Each stride's vigour below that of its neighbours, as a share. Insoles drift and patients tire. */
    private static List<Dip> shortfalls(Foot foot, Steps steps, Interval window) {
        List<Stride> strides = foot.cycles().stream()
                .map(Cycle::stride)
                .filter(stride -> window.contains(stride.landS()) && stride.vigour() > 0)
                .toList();
        List<Dip> shortfalls = new ArrayList<>();
        for (int i = 0; i < strides.size(); i++) {
            Stride stride = strides.get(i);
            boolean byLoad = stride.timing() == Stride.Timing.LOAD;
            double usual = Medians.of(strides
                            .subList(
                                    Math.max(0, i - NEIGHBOUR_STRIDES),
                                    Math.min(strides.size(), i + NEIGHBOUR_STRIDES + 1))
                            .stream()
                            .filter(other -> (other.timing() == Stride.Timing.LOAD) == byLoad)
                            .mapToDouble(Stride::vigour))
                    .orElseThrow();
            double step = steps.progress().between(window.startS(), stride.landS());
            shortfalls.add(new Dip(stride.landS(), step, Math.max(-0.2, 1 - stride.vigour() / usual)));
        }
        return shortfalls;
    }

    private static double smoothed(List<Dip> strides, int index) {
        double sum = 0;
        double weights = 0;
        for (int i : near(strides, index)) {
            double apart = (strides.get(i).step() - strides.get(index).step()) / SMOOTHING_STEPS;
            double weight = Math.exp(-apart * apart / 2);
            sum += weight * strides.get(i).strength();
            weights += weight;
        }
        return sum / weights;
    }

    private static boolean isDeepest(List<Dip> strides, double[] depths, int index) {
        return Arrays.stream(near(strides, index))
                .noneMatch(i -> depths[i] > depths[index] || (depths[i] == depths[index] && i < index));
    }

    private static int[] near(List<Dip> strides, int index) {
        int most = (int) (2 * REACH_STEPS);
        return IntStream.range(Math.max(0, index - most), Math.min(strides.size(), index + most + 1))
                .filter(i -> Math.abs(strides.get(i).step() - strides.get(index).step()) <= REACH_STEPS + 0.5)
                .toArray();
    }
}
