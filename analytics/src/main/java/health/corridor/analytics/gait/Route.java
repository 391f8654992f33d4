package health.corridor.analytics.gait;

import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Interval;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** The distance and the turns of a walk, each from the most trusted source there is, or absent. */
record Route(Optional<Distance> distance, Optional<Spans> turns) {
    static final Route UNKNOWN = new Route(Optional.empty(), Optional.empty());

    /** Stands in when there are too few strides to time. */
    private static final double USUAL_CADENCE_SPM = 100;

    static Route of(Feet feet, Steps steps, Rhythm rhythm, Interval window, WalkOptions options) {
        Optional<Distance> followed = Distance.byTrajectory(feet, steps, window);
        if (followed.isPresent()) {
            return new Route(followed, Optional.of(Turns.of(feet).within(window)));
        }
        Optional<Lengths> lengths = Lengths.of(feet, steps, window);
        double cadenceSpm = rhythm.cadenceSpm().orElse(USUAL_CADENCE_SPM);
        Optional<Distance> distance = lengths.flatMap(found -> given(options.courseM(), courseM -> courseM)
                        .flatMap(courseM -> Distance.byTurns(found, courseM, cadenceSpm, steps, window)))
                .or(() -> given(options.learnedStrideM(), strideM -> Distance.byLearnedStride(strideM, steps)))
                .or(() -> given(options.heightCm(), heightCm -> Distance.byHeight(heightCm, cadenceSpm, steps)));
        return new Route(distance, lengths.map(found -> found.turnSpans().within(window)));
    }

    private static <T> Optional<T> given(OptionalDouble option, DoubleFunction<T> use) {
        return option.stream().mapToObj(use).findAny();
    }
}
