package health.corridor.clinic.labelling;

import health.corridor.analytics.signal.Placement;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that the editor can change about a recording. An edit makes a new one, which shares the untouched tracks.
 *
 * @param tracks those that have a span, by name
 * @param offsetsS what is added to each sensor's times, where that is not zero
 */
public record Labelling(Map<String, Track> tracks, Map<Placement, Double> offsetsS) {
    /** No labels and no offsets. */
    public static final Labelling EMPTY = new Labelling(Map.of(), Map.of());

    /** Leaves out empty tracks and zero offsets, so that two that mean the same are equal. */
    public Labelling {
        Map<String, Track> labelled = new TreeMap<>(tracks);
        labelled.values().removeIf(track -> track.spans().isEmpty());
        tracks = Collections.unmodifiableMap(labelled);
        Map<Placement, Double> shifted = new TreeMap<>(offsetsS);
        shifted.values().removeIf(offsetS -> offsetS == 0);
        offsetsS = Collections.unmodifiableMap(shifted);
    }

    /** A track by its name, empty if it has no span. */
    public Track track(String name) {
        return tracks.getOrDefault(name, Track.EMPTY);
    }

    /** What is added to a sensor's times. */
    public double offsetS(Placement sensor) {
        return offsetsS.getOrDefault(sensor, 0.0);
    }

    /** This with one track replaced. */
    public Labelling with(String name, Track track) {
        Map<String, Track> changed = new TreeMap<>(tracks);
        changed.put(name, track);
        return new Labelling(changed, offsetsS);
    }

    /** This with one sensor's offset replaced. */
    public Labelling withOffset(Placement sensor, double offsetS) {
        Map<Placement, Double> changed = new TreeMap<>(offsetsS);
        changed.put(sensor, offsetS);
        return new Labelling(tracks, changed);
    }
}
