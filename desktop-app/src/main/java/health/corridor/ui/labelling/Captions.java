package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Span;
import health.corridor.ui.chart.Pen;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is written on spans. Measuring text is slow, so each answer is kept. */
final class Captions {
    static final Pen.Type TYPE = Pen.Type.SMALL;

    /** A wording is cut to a multiple of this, so that a zoom finds most cuts already made. */
    private static final int STEP_PIXELS = 10;

    private final Map<Kind, List<Wording>> wordings = new HashMap<>();
    private final Map<Wording, String> cuts = new HashMap<>();

    private record Kind(String label, boolean proposed) {}

    private record Wording(String text, double pixels) {}

    /** The fullest wording that fits so many pixels. */
    String of(Span span, double pixels, Pen pen) {
        List<Wording> choices = wordings.computeIfAbsent(
                new Kind(span.label(), span.proposed()),
                kind -> Words.captions(span).stream()
                        .map(text -> new Wording(text, pen.width(text, TYPE)))
                        .toList());
        for (Wording wording : choices) {
            if (wording.pixels() <= pixels) {
                return wording.text();
            }
        }
        int room = (int) pixels / STEP_PIXELS * STEP_PIXELS;
        if (room < 3 * STEP_PIXELS) {
            return span.proposed() ? "?" : "";
        }
        return cuts.computeIfAbsent(
                new Wording(choices.get(choices.size() - 1).text(), room), cut -> pen.fitted(cut.text(), TYPE, room));
    }
}
