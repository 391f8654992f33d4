package health.corridor.clinic.labelling;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.clinic.studio.StudySpan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A model's labels, offered for the time that nobody has labelled. */
public final class Proposals {
    /** Anything shorter costs more to review than to draw. */
    private static final double SHORTEST_S = 0.5;

    private Proposals() {}

    /** Adds the parts of a classifier's spans that fall in unlabelled time. What it calls unknown stays unlabelled. */
    public static Labelling addedTo(Labelling labelling, List<ActivitySpan> classified) {
        Map<String, List<Span>> added = new TreeMap<>();
        for (ActivitySpan said : classified) {
            if (!said.label().equals(ActivitySpan.UNKNOWN)) {
                Track track = labelling.track(said.track());
                addFreeParts(said, track, added.computeIfAbsent(said.track(), name -> new ArrayList<>(track.spans())));
            }
        }
        Labelling changed = labelling;
        for (Map.Entry<String, List<Span>> track : added.entrySet()) {
            track.getValue().sort(Comparator.comparingDouble(Span::startS));
            changed = changed.with(track.getKey(), new Track(track.getValue()));
        }
        return changed;
    }

    private static void addFreeParts(ActivitySpan said, Track track, List<Span> spans) {
        double fromS = Span.rounded(said.startS());
        double endS = Span.rounded(said.endS());
        for (Span taken : track.within(fromS, endS)) {
            add(said, fromS, taken.startS(), spans);
            fromS = taken.endS();
        }
        add(said, fromS, endS, spans);
    }

    private static void add(ActivitySpan said, double fromS, double toS, List<Span> spans) {
        if (toS - fromS >= SHORTEST_S) {
            spans.add(new Span(fromS, toS, said.label(), StudySpan.MODEL, said.confidence()));
        }
    }
}
