package health.corridor.analytics.activity.method;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.LabelSpan;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One track's labels, in time order and without overlap. */
public record Truth(List<LabelSpan> spans) {
    /** Neighbouring labels may overlap by a rounding error. */
    private static final double ROUNDING_S = 0.011;

    /** Picks out one track's labels, and refuses two that claim the same time. */
    public static Truth of(String name, List<LabelSpan> labels, String track) {
        List<LabelSpan> spans = labels.stream()
                .filter(span -> span.track().equals(track) && span.endS() > span.startS())
                .sorted(Comparator.comparingDouble(LabelSpan::startS))
                .toList();
        for (int i = 1; i < spans.size(); i++) {
            LabelSpan span = spans.get(i);
            if (span.startS() < spans.get(i - 1).endS() - ROUNDING_S) {
                throw new BadInputException(name + ": the " + track + " labels "
                        + spans.get(i - 1).label() + " and " + span.label() + " overlap at " + span.startS() + " s.");
            }
        }
        return new Truth(spans);
    }

    /** The label at a time, or null when it has none. */
    public @Nullable String at(double timeS) {
        int low = 0;
        int high = spans.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (spans.get(middle).startS() <= timeS) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low > 0 && timeS < spans.get(low - 1).endS() ? spans.get(low - 1).label() : null;
    }
}
