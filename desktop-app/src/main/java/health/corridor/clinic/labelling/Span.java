package health.corridor.clinic.labelling;

import health.corridor.clinic.studio.StudySpan;
import org.jspecify.annotations.Nullable;

/**
 * A label from a start up to but not including an end, on whichever track holds it.
 *
 * @param origin as in {@link LabelSpan}
 * @param confidence the model's, from 0 to 1; null for a person's label, and for a proposal that came without one
 */
public record Span(
        double startS,
        double endS,
        String label,
        String origin,
        @Nullable Double confidence) {
    /** No edit makes a span shorter than this. */
    public static final double SHORTEST_S = 0.01;

    /** A person's label. */
    public static Span byPerson(double startS, double endS, String label) {
        return new Span(startS, endS, label, StudySpan.PERSON, null);
    }

    /** The nearest whole millisecond, which is as finely as edits are placed. */
    public static double rounded(double timeS) {
        return Math.round(timeS * 1000) / 1000.0;
    }

    /** Whether it is model-labelled, and no person has yet accepted it. */
    public boolean proposed() {
        return origin.equals(StudySpan.MODEL);
    }

    /** The length in seconds. */
    public double durationS() {
        return endS - startS;
    }

    /** The same label, from the same origin, at another time. */
    public Span during(double fromS, double toS) {
        return new Span(fromS, toS, label, origin, confidence);
    }

    /** Whether a stretch is long enough for a span, give or take the rounding of doubles. */
    static boolean fits(double fromS, double toS) {
        return toS - fromS > 0.99 * SHORTEST_S;
    }
}
