package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Place;
import health.corridor.clinic.labelling.Span;
import health.corridor.text.Formats;
import health.corridor.text.LabelNames;
import health.corridor.text.Messages;
import java.util.List;

/** Times, labels and spans as the editor writes them. */
final class Words {
    private Words() {}

    /** A time as {@code m:ss} or {@code h:mm:ss}, with up to three decimals. */
    static String time(double timeS, int decimals) {
        long perS = Math.round(Math.pow(10, decimals));
        long ticks = Math.round(Math.abs(timeS) * perS);
        long whole = ticks / perS;
        return (timeS < 0 && ticks > 0 ? "−" : "")
                + (whole >= 3600 ? whole / 3600 + ":" + padded(whole / 60 % 60, 2) : whole / 60)
                + ":" + padded(whole % 60, 2)
                + (decimals > 0 ? "." + padded(ticks % perS, decimals) : "");
    }

    private static String padded(long number, int digits) {
        String text = Long.toString(number);
        return "0".repeat(digits - text.length()) + text;
    }

    /** A label or a track, set apart from the direction of the text around it. */
    static String name(String own) {
        return Formats.isolated(LabelNames.of(own));
    }

    /** What may be written on a span, from the fullest wording down. */
    static List<String> captions(Span span) {
        String label = name(span.label());
        return span.proposed()
                ? List.of(Messages.text("labelling.caption.proposed", label), "? " + label)
                : List.of(label);
    }

    /** All that there is to say of a place. */
    static String place(Place place) {
        Span span = place.selected();
        String track = name(place.track());
        if (span != null) {
            return Messages.text(
                    "labelling.place.span",
                    track,
                    name(span.label()),
                    origin(span),
                    stretch(span.startS(), span.endS()));
        }
        return place.mark()
                .map(mark -> Messages.text("labelling.place.mark", track, stretch(mark.startS(), mark.endS())))
                .orElseGet(() -> Messages.text("labelling.place.cursor", track, time(place.cursorS(), 3)));
    }

    private static String stretch(double fromS, double toS) {
        return Messages.text(
                "labelling.stretch", time(fromS, 3), time(toS, 3), Formats.plain(Span.rounded(toS - fromS)));
    }

    /** Confidence is rounded down, so that no proposal reads as surer than it is. */
    private static String origin(Span span) {
        Double confidence = span.confidence();
        if (span.proposed() && confidence != null) {
            return Messages.text("labelling.origin.confident", (int) (100 * confidence + 1e-9));
        }
        return Messages.text("labelling.origin." + (span.origin().isEmpty() ? "unstated" : span.origin()));
    }
}
