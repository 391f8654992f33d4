package health.corridor.analytics.gait;

import health.corridor.analytics.gait.time.Progress;
import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Interval;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The metres walked over time, from the most trusted source there is.
 *
 * @param bridgedM the part within the window that was filled in
 */
record Distance(DistanceSource source, Progress metres, double bridgedM) {
    /** With fewer of its steps measured, a distance is more estimate than trajectory. */
    private static final double LEAST_MEASURED_SHARE = 0.5;

    private static final double AROUND_S = 10;
    /** The pedometer rule: a step is 0.415 of the height. */
    private static final double STRIDE_PER_HEIGHT = 0.83;

    static Optional<Distance> of(Feet feet, Steps steps, Interval window, WalkOptions options) {
        OptionalDouble fromHeightM = options.heightCm().stream()
                .map(heightCm -> STRIDE_PER_HEIGHT * heightCm / 100)
                .findAny();
        return byTrajectory(feet, steps, window)
                .or(() -> byStride(DistanceSource.LEARNED_STRIDE, options.learnedStrideM(), steps, window))
                .or(() -> byStride(DistanceSource.HEIGHT_ESTIMATE, fromHeightM, steps, window));
    }

    private static Optional<Distance> byTrajectory(Feet feet, Steps steps, Interval window) {
        Spans measuring = feet.either(Foot::measuring);
        double measuredSteps = steps.progress().in(measuring.within(window));
        if (measuring.within(window).isEmpty()
                || measuredSteps < LEAST_MEASURED_SHARE * steps.progress().in(window)) {
            return Optional.empty();
        }
        Progress.Builder metres = feet.mean(
                Foot::measured, Foot::measuring, cycle -> cycle.stride().lengthM());
        Progress measured = metres.build();
        double bridgedM = 0;
        for (Interval hole : steps.walking().within(window).minus(measuring).intervals()) {
            // A long stretch is better judged by the whole walk than by its own edges.
            Interval around = new Interval(hole.startS() - AROUND_S, hole.endS() + AROUND_S);
            double stepsAround = steps.progress().in(measuring.within(around));
            double stepM = hole.durationS() < AROUND_S && stepsAround >= 4
                    ? measured.in(around) / stepsAround
                    : measured.in(window) / Math.max(measuredSteps, Double.MIN_NORMAL);
            double holeM = stepM * steps.progress().in(hole);
            metres.add(hole, holeM / hole.durationS());
            bridgedM += holeM;
        }
        return Optional.of(new Distance(DistanceSource.FOOT_TRAJECTORY, metres.build(), bridgedM));
    }

    private static Optional<Distance> byStride(
            DistanceSource source, OptionalDouble strideM, Steps steps, Interval window) {
        if (strideM.isEmpty()) {
            return Optional.empty();
        }
        Progress metres = steps.progress().times(strideM.getAsDouble() / 2);
        return Optional.of(
                new Distance(source, metres, metres.in(steps.bridged().within(window))));
    }
}
