package health.corridor.analytics.activity.papers.window;

import java.util.HashMap;
import java.util.Map;

/**
 * The features of the parts that were heard throughout one window; there is at least one.
 *
 * @param fromS since when the samples have run without a gap, but no more than a hop before the window
 * @param toS the time of the last sample
 */
public record Window(long index, double fromS, double toS, Map<Part, float[]> features) {
    Window with(Window other) {
        Map<Part, float[]> both = new HashMap<>(features);
        both.putAll(other.features);
        return new Window(index, Math.min(fromS, other.fromS), Math.max(toS, other.toS), both);
    }
}
