package health.corridor.clinic.studio.live;

import health.corridor.analytics.signal.LabelSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The labels of a running recording, at most one open on each track. Times never go back. */
final class LabelLog {
    private final List<LabelSpan> ended = new ArrayList<>();
    private final Map<String, LabelSpan> open = new TreeMap<>();

    /** Ends the track's label and begins another, unless that is the one already open. */
    void begin(String track, String label, String origin, double atS) {
        if (!label.equals(current().get(track))) {
            end(track, atS);
            open.put(track, new LabelSpan(atS, atS, track, label, origin));
        }
    }

    void end(String track, double atS) {
        LabelSpan span = open.remove(track);
        if (span != null) {
            ended.add(until(span, atS));
        }
    }

    /** The open label of each track that has one. */
    Map<String, String> current() {
        return open.values().stream().collect(Collectors.toMap(LabelSpan::track, LabelSpan::label));
    }

    /** Every span, with the open ones as far as they have come. */
    List<LabelSpan> spans(double nowS) {
        return Stream.concat(ended.stream(), open.values().stream().map(span -> until(span, nowS)))
                .toList();
    }

    private static LabelSpan until(LabelSpan span, double endS) {
        return new LabelSpan(span.startS(), endS, span.track(), span.label(), span.origin());
    }
}
