package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Span;
import health.corridor.ui.chart.Pen;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is written on spans. Measuring text is slow, so each answer is kept. */
final class Captions {
    static final Pen.Type TYPE = Pen.Type.SMALL;

    private static final int STEP_PIXELS = 6;
    private static final int AMPLE_PIXELS = 400;

    private final Map<Key, String> known = new HashMap<>();

    private record Key(String label, boolean proposed, int room) {}

    /** The fullest wording that fits so many pixels. */
    String of(Span span, double pixels, Pen pen) {
        int room = (int) Math.min(AMPLE_PIXELS, pixels) / STEP_PIXELS * STEP_PIXELS;
        return known.computeIfAbsent(new Key(span.label(), span.proposed(), room), key -> {
            List<String> wordings = Words.captions(span);
            String fitted = pen.firstThatFits(wordings, TYPE, room)
                    .orElseGet(() -> pen.fitted(wordings.get(wordings.size() - 1), TYPE, room));
            return fitted.length() > 1 ? fitted : span.proposed() ? "?" : "";
        });
    }
}
