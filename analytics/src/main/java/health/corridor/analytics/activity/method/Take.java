package health.corridor.analytics.activity.method;

import health.corridor.analytics.signal.Signal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One person's recording and its right answers, as a method sees it. Immutable, and equal only to itself. */
public final class Take {
    private final String person;
    private final String fingerprint;
    private final List<Signal> signals;
    private final Map<String, Truth> truths;

    /**
     * Wraps a recording.
     *
     * @param signals each sensor's samples, whole
     * @param truths the labels of each track
     */
    public Take(String person, String fingerprint, List<Signal> signals, Map<String, Truth> truths) {
        this.person = person;
        this.fingerprint = fingerprint;
        this.signals = List.copyOf(signals);
        this.truths = Map.copyOf(truths);
    }

    /** The person's code. */
    public String person() {
        return person;
    }

    /** A hash of the samples, and so a seed that does not depend on names or order. */
    public String fingerprint() {
        return fingerprint;
    }

    /** Each sensor's samples. */
    public List<Signal> signals() {
        return signals;
    }

    /** The labels of a track, which may be none. */
    public Truth truth(String track) {
        return truths.getOrDefault(track, new Truth(List.of()));
    }

    /** The same samples with other labels on one track. */
    public Take with(String track, Truth truth) {
        Map<String, Truth> changed = new HashMap<>(truths);
        changed.put(track, truth);
        return new Take(person, fingerprint, signals, changed);
    }
}
