package health.corridor.clinic.studio;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.text.Formats;
import health.corridor.text.Refusal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What labels must be like to be stored. */
final class SpanRules {
    private static final int MOST_SPANS = 100_000;
    private static final int LONGEST_NAME = 60;

    /** Labels that were written with two decimals may overlap by this much. */
    private static final double ROUNDING_S = 0.011;

    private static final Set<String> ORIGINS = Set.of("", StudySpan.PERSON, StudySpan.SCRIPT, StudySpan.MODEL);

    private SpanRules() {}

    /** The spans by track and time, without empty ones, and with overlaps from rounding cut off the later span. */
    static List<StudySpan> checked(List<StudySpan> spans) {
        if (spans.size() > MOST_SPANS) {
            throw new Refusal("studio.tooManySpans", MOST_SPANS);
        }
        spans.forEach(SpanRules::check);
        List<StudySpan> sorted = spans.stream()
                .filter(each -> each.span().endS() > each.span().startS())
                .sorted(Comparator.comparing(
                        StudySpan::span, Comparator.comparing(LabelSpan::track).thenComparingDouble(LabelSpan::startS)))
                .toList();
        List<StudySpan> kept = new ArrayList<>();
        LabelSpan last = null;
        for (StudySpan each : sorted) {
            LabelSpan span = each.span();
            if (last != null && last.track().equals(span.track()) && span.startS() < last.endS()) {
                if (span.startS() < last.endS() - ROUNDING_S) {
                    throw new Refusal(
                            "studio.overlap",
                            span.track(),
                            last.label(),
                            span.label(),
                            Formats.fixed(span.startS(), 2));
                }
                span = new LabelSpan(last.endS(), span.endS(), span.track(), span.label(), span.origin());
            }
            if (span.endS() > span.startS()) {
                kept.add(new StudySpan(span, each.confidence()));
                last = span;
            }
        }
        return kept;
    }

    /** A track or label as someone typed it, in the form of the usual ones: "Stairs up" is {@code stairs_up}. */
    static String typed(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[\\p{Z}\\s]+", " ")
                .strip()
                .replace(' ', '_')
                .toLowerCase(Locale.ROOT);
        checkName(plain);
        return plain;
    }

    private static void check(StudySpan each) {
        LabelSpan span = each.span();
        Double confidence = each.confidence();
        checkName(span.track());
        checkName(span.label());
        if (!Double.isFinite(span.endS() - span.startS())
                || span.endS() < span.startS()
                || !ORIGINS.contains(span.origin())
                || (confidence != null && !(confidence >= 0 && confidence <= 1))) {
            throw new Refusal("studio.badSpan", span.label(), Formats.fixed(span.startS(), 2));
        }
    }

    private static void checkName(String name) {
        if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal("studio.badLabel", LONGEST_NAME);
        }
    }
}
