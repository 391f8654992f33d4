package health.corridor.clinic.models.learning;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Signal;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** Whether a label can be believed, given the samples under it. A flaw must hold for more than half of the span. */
final class SpanCheck {
    private static final double WINDOW_S = 5;

    /** Deviations of the acceleration's magnitude: no gait is as calm as the first, no resting foot as lively as the second. */
    private static final double CALM_M_PER_S2 = 0.1;

    private static final double LIVELY_M_PER_S2 = 3;
    private static final Set<String> GAITS = Set.of("walking", "running", "stairs_up", "stairs_down");
    private static final Set<String> POSTURES = Set.of("sitting", "standing", "lying");

    private SpanCheck() {}

    static Optional<Flaw> of(LabelSpan span, List<Signal> signals) {
        double lengthS = span.endS() - span.startS();
        int windows = (int) Math.max(1, lengthS / WINDOW_S);
        Map<Flaw, Integer> found = new EnumMap<>(Flaw.class);
        for (int window = 0; window < windows; window++) {
            double fromS = span.startS() + lengthS * window / windows;
            List<Signal> parts = signals.stream()
                    .map(signal -> signal.slice(signal.indexAt(fromS), signal.indexAt(fromS + lengthS / windows)))
                    .filter(part -> ranges(part).anyMatch(range -> range.getCount() > 0))
                    .toList();
            ofWindow(span, parts).ifPresent(flaw -> found.merge(flaw, 1, Integer::sum));
        }
        int flawed = found.values().stream().mapToInt(Integer::intValue).sum();
        return found.entrySet().stream()
                .filter(flaw -> 2 * flawed > windows)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static Optional<Flaw> ofWindow(LabelSpan span, List<Signal> parts) {
        if (parts.isEmpty()) {
            return Optional.of(Flaw.NO_SIGNAL);
        }
        boolean legs = span.track().equals(ActivitySpan.LEGS);
        boolean gait = legs && GAITS.contains(span.label());
        List<Signal> alive = parts.stream()
                .filter(part -> ranges(part).anyMatch(range -> range.getMax() > range.getMin()))
                .toList();
        if (alive.isEmpty()) {
            // An accelerometer always has noise, but the cells under a resting foot may well stand still.
            return gait || parts.stream().anyMatch(SpanCheck::accelerates)
                    ? Optional.of(Flaw.DEAD_SIGNAL)
                    : Optional.empty();
        }
        boolean tooCalm = gait && alive.stream().allMatch(part -> deviation(part) < CALM_M_PER_S2);
        boolean tooLively = legs
                && POSTURES.contains(span.label())
                && alive.stream().anyMatch(part -> part.placement().isFoot() && deviation(part) > LIVELY_M_PER_S2);
        return tooCalm || tooLively ? Optional.of(Flaw.CONTRADICTORY) : Optional.empty();
    }

    private static Stream<DoubleSummaryStatistics> ranges(Signal part) {
        return IntStream.range(0, part.layout().columnCount())
                .mapToObj(part::column)
                .map(values -> IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i])
                        .filter(Double::isFinite)
                        .summaryStatistics());
    }

    private static boolean accelerates(Signal part) {
        return part.layout().has(Channel.ACCELERATION);
    }

    /** NaN, which is neither calm nor lively, without acceleration. */
    private static double deviation(Signal part) {
        if (!accelerates(part)) {
            return Double.NaN;
        }
        float[] x = part.column(Channel.ACCELERATION, 0);
        float[] y = part.column(Channel.ACCELERATION, 1);
        float[] z = part.column(Channel.ACCELERATION, 2);
        return new StandardDeviation()
                .evaluate(IntStream.range(0, part.size())
                        .mapToDouble(i -> Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]))
                        .filter(Double::isFinite)
                        .toArray());
    }
}
