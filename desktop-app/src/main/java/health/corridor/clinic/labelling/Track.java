package health.corridor.clinic.labelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The spans of one track, in time order. No two overlap: a track in which they would cannot be made. */
public record Track(List<Span> spans) {
    /** A track with no labels. */
    public static final Track EMPTY = new Track(List.of());

    /** Refuses spans that are empty, out of order or overlapping. */
    public Track {
        spans = List.copyOf(spans);
        double reachedS = Double.NEGATIVE_INFINITY;
        for (Span span : spans) {
            if (!(span.startS() >= reachedS && span.endS() > span.startS())) {
                throw new IllegalArgumentException("The spans of a track must follow one another");
            }
            reachedS = span.endS();
        }
    }

    /** The span that holds a time. */
    public Optional<Span> at(double timeS) {
        return after(timeS).filter(span -> span.startS() <= timeS);
    }

    /** The first span that ends after a time. */
    public Optional<Span> after(double timeS) {
        int index = count(span -> span.endS() <= timeS);
        return index < spans.size() ? Optional.of(spans.get(index)) : Optional.empty();
    }

    /** The spans that share some time with a stretch. */
    public List<Span> within(double fromS, double toS) {
        int first = count(span -> span.endS() <= fromS);
        return spans.subList(first, Math.max(first, count(span -> span.startS() < toS)));
    }

    /** The first start or end after a time; infinite when there is none. */
    public double edgeAfter(double timeS) {
        return after(timeS)
                .map(span -> span.startS() > timeS ? span.startS() : span.endS())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The last start or end before a time; infinite when there is none. */
    public double edgeBefore(double timeS) {
        int index = count(span -> span.startS() < timeS) - 1;
        if (index < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        Span span = spans.get(index);
        return span.endS() < timeS ? span.endS() : span.startS();
    }

    /** This track with a span laid over whatever was there. */
    public Track with(Span span) {
        return replaced(span.startS(), span.endS(), List.of(span));
    }

    /** This track with a stretch unlabelled. */
    public Track cleared(double fromS, double toS) {
        return replaced(fromS, toS, List.of());
    }

    /** This track without one of its spans. */
    public Track without(Span span) {
        return cleared(span.startS(), span.endS());
    }

    /** This track without its proposals. */
    public Track withoutProposals() {
        return new Track(spans.stream().filter(span -> !span.proposed()).toList());
    }

    private Track replaced(double fromS, double toS, List<Span> filling) {
        int first = count(span -> span.endS() <= fromS);
        int end = count(span -> span.startS() < toS);
        List<Span> changed = new ArrayList<>(spans.subList(0, first));
        if (first < end && spans.get(first).startS() < fromS) {
            changed.add(spans.get(first).during(spans.get(first).startS(), fromS));
        }
        changed.addAll(filling);
        if (first < end && spans.get(end - 1).endS() > toS) {
            changed.add(spans.get(end - 1).during(toS, spans.get(end - 1).endS()));
        }
        changed.addAll(spans.subList(end, spans.size()));
        return new Track(changed);
    }

    /** How many spans pass a test that only the first ones pass. */
    int count(Predicate<Span> early) {
        int low = 0;
        int high = spans.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (early.test(spans.get(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
