package health.corridor.analytics.activity.learn;

import health.corridor.analytics.activity.method.Sink;
import health.corridor.analytics.activity.method.Truth;
import health.corridor.analytics.activity.method.Variety;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Collects the labelled moments of one person's calibration, for one network. */
public final class Calibration {
    private final SortedMap<String, List<float[]>> moments = new TreeMap<>();

    /** An empty calibration. */
    public Calibration() {}

    /**
     * Takes a tick's features, in time order. It counts if the same label has held for three seconds, since the
     * features look back.
     */
    public void add(Truth truth, double timeS, float[] features) {
        String label = truth.at(timeS);
        if (label != null && label.equals(truth.at(timeS - 3)) && !label.equals(Sink.UNKNOWN)) {
            moments.computeIfAbsent(label, none -> new ArrayList<>()).add(features);
        }
    }

    /** The labels with enough moments to be learned. */
    public List<String> labels() {
        return moments.entrySet().stream()
                .filter(label -> label.getValue().size() >= Personal.LEAST_MOMENTS)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The network's classes, and then those that are new. */
    public List<String> classes(Network network, List<String> names) {
        List<String> classes = Stream.concat(names.stream().limit(network.classes()), labels().stream())
                .distinct()
                .toList();
        Variety.require(classes, "labels");
        return classes;
    }

    /** The network with this calibration, over the classes that {@link #classes} gave. */
    public Personal addTo(Network network, List<String> classes) {
        SortedMap<Integer, List<float[]>> features = new TreeMap<>();
        labels().forEach(label -> features.put(classes.indexOf(label), moments.get(label)));
        return Personal.of(network, classes.size(), features);
    }
}
