package health.corridor.analytics.activity.papers.panel;

import health.corridor.analytics.activity.method.Sink;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.method.Truth;
import health.corridor.analytics.activity.papers.window.Window;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A window of a training recording.
 *
 * @param label the commonest label in it
 * @param purity the share of the window that has this label
 */
public record Example(Take take, Window window, String label, double purity) {
    private static final int PROBES = 21;

    /** The window with its label on a track; null when its middle has none. The middle's label wins a tie. */
    public static @Nullable Example of(Take take, Window window, String track, double lengthS) {
        Truth truth = take.truth(track);
        String best = truth.at(window.toS() - lengthS / 2);
        if (best == null) {
            return null;
        }
        Map<String, Integer> counts = new TreeMap<>();
        for (int probe = 0; probe < PROBES; probe++) {
            String label = truth.at(window.toS() - lengthS * (probe + 0.5) / PROBES);
            if (label != null) {
                counts.merge(label, 1, Integer::sum);
            }
        }
        for (Map.Entry<String, Integer> count : counts.entrySet()) {
            best = count.getValue() > counts.getOrDefault(best, 0) ? count.getKey() : best;
        }
        return Sink.UNKNOWN.equals(best)
                ? null
                : new Example(take, window, best, (double) counts.getOrDefault(best, 0) / PROBES);
    }

    /** Whether this window comes straight after another. */
    public boolean follows(Example other) {
        return take == other.take && window.index() == other.window.index() + 1;
    }
}
