package health.corridor.clinic.labelling;

import health.corridor.analytics.signal.Interval;
import health.corridor.text.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A track after one of its spans was moved, split or merged. None of these changes an origin, so none can turn a proposal
 * into a person's label.
 *
 * @param span what became of the span
 */
public record Edit(Track track, Span span) {
    /**
     * Moves part of a span as near to a time as its neighbours and the limits allow. A neighbour of the same kind that
     * it touches gives way, and follows an edge unless they are to be {@code parted}; any other stops it. A person's
     * label passes over proposals, and replaces them.
     */
    public static Edit move(Track track, Span span, Grip grip, double toS, boolean parted, Interval limits) {
        Span before = obstacle(track, span, -1);
        Span after = obstacle(track, span, 1);
        boolean holdsBefore = !parted && before != null && joined(before, span);
        boolean holdsAfter = !parted && after != null && joined(span, after);
        double lowS = Math.min(
                span.startS(),
                before == null
                        ? limits.startS()
                        : holdsBefore ? Span.rounded(before.startS() + Span.SHORTEST_S) : before.endS());
        double highS = Math.max(
                span.endS(),
                after == null
                        ? limits.endS()
                        : holdsAfter ? Span.rounded(after.endS() - Span.SHORTEST_S) : after.startS());
        Span moved = placed(span, grip, toS, lowS, highS);
        Track changed = track.without(span).with(moved);
        if (before != null && holdsBefore && grip == Grip.START) {
            changed = changed.with(before.during(before.startS(), moved.startS()));
        }
        if (after != null && holdsAfter && grip == Grip.END) {
            changed = changed.with(after.during(moved.endS(), after.endS()));
        }
        return new Edit(changed, moved);
    }

    /** Cuts a span in two, and gives the later half. */
    public static Edit split(Track track, Span span, double atS) {
        if (!Span.fits(span.startS(), atS) || !Span.fits(atS, span.endS())) {
            throw new Refusal("labelling.splitWhere");
        }
        Span later = span.during(atS, span.endS());
        return new Edit(track.with(later), later);
    }

    /** Extends a span over the next one, and over any unlabelled time between them. */
    public static Edit merge(Track track, Span span) {
        Span next = track.after(span.endS()).orElseThrow(() -> new Refusal("labelling.mergeLast"));
        if (next.proposed() != span.proposed()) {
            throw new Refusal("labelling.mergeMixed");
        }
        Span merged = new Span(span.startS(), next.endS(), span.label(), span.origin(), confidence(span, next));
        return new Edit(track.with(merged), merged);
    }

    /** Time for which the model did not give the first one's label counts as no confidence. */
    private static @Nullable Double confidence(Span first, Span next) {
        Double ofFirst = first.confidence();
        Double ofNext = next.confidence();
        if (ofFirst == null || ofNext == null) {
            return null;
        }
        double sureS =
                ofFirst * first.durationS() + (next.label().equals(first.label()) ? ofNext * next.durationS() : 0);
        return Math.min(1, sureS / (next.endS() - first.startS()));
    }

    private static Span placed(Span span, Grip grip, double toS, double lowS, double highS) {
        double latestStartS = Math.max(span.startS(), Span.rounded(span.endS() - Span.SHORTEST_S));
        double earliestEndS = Math.min(span.endS(), Span.rounded(span.startS() + Span.SHORTEST_S));
        return switch (grip) {
            case START -> span.during(Math.max(lowS, Math.min(toS, latestStartS)), span.endS());
            case END -> span.during(span.startS(), Math.min(highS, Math.max(toS, earliestEndS)));
            case WHOLE -> slid(span, toS, lowS, highS);
        };
    }

    private static Span slid(Span span, double toS, double lowS, double highS) {
        double startS = Math.max(lowS, Math.min(toS, tidy(highS - span.durationS())));
        double endS = Math.min(highS, tidy(startS + span.durationS()));
        return Math.abs(startS - span.startS()) < 1e-6 || endS <= startS ? span : span.during(startS, endS);
    }

    /** Sheds the error of adding doubles, which would leave a hair between spans that should touch. */
    private static double tidy(double timeS) {
        return Math.round(timeS * 1e6) / 1e6;
    }

    private static boolean joined(Span earlier, Span later) {
        return earlier.endS() == later.startS() && earlier.proposed() == later.proposed();
    }

    private static @Nullable Span obstacle(Track track, Span span, int direction) {
        List<Span> spans = track.spans();
        int own = track.count(other -> other.startS() < span.startS());
        for (int i = own + direction; i >= 0 && i < spans.size(); i += direction) {
            if (span.proposed() || !spans.get(i).proposed()) {
                return spans.get(i);
            }
        }
        return null;
    }
}
