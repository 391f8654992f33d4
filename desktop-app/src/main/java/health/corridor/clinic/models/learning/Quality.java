package health.corridor.clinic.models.learning;

import static health.corridor.text.Messages.text;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.clinic.models.training.Lesson;
import health.corridor.clinic.models.training.Loaded;
import health.corridor.clinic.models.training.Samples;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Sorts one track's lessons into what can be learned from, and what is left out and why. */
final class Quality {
    static final double SHORTEST_S = 10;

    private final String track;
    private final Map<Long, List<Loaded>> copies = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    /** So many labelled seconds of a recording are left out. */
    record Finding(Lesson lesson, Flaw flaw, double seconds) {
        String sentence() {
            return text("models.finding", lesson.name(), Formats.clock(Math.ceil(seconds)), Messages.name(flaw));
        }
    }

    /** The outcome of the checks. */
    record Checked(List<Loaded> sound, List<Finding> findings) {}

    private Quality(String track) {
        this.track = track;
    }

    /** Checks lessons, the oldest first: of two copies, the first is kept. */
    static Checked of(String track, List<Lesson> lessons, Function<Lesson, Samples> reader) {
        Quality quality = new Quality(track);
        for (Lesson lesson : lessons) {
            try {
                quality.check(lesson, reader);
            } catch (BadInputException e) {
                quality.leaveOut(lesson, Flaw.UNREADABLE);
            }
        }
        List<Loaded> sound = new ArrayList<>();
        quality.copies.values().forEach(same -> quality.original(same).ifPresent(sound::add));
        return new Checked(sound, quality.findings);
    }

    private void check(Lesson lesson, Function<Lesson, Samples> reader) {
        List<LabelSpan> spans = lesson.labels(track);
        if (Lesson.seconds(spans) < SHORTEST_S) {
            leaveOut(lesson, Flaw.TOO_SHORT);
            return;
        }
        Samples samples = reader.apply(lesson);
        List<LabelSpan> kept = new ArrayList<>();
        Map<Flaw, Double> lostS = new EnumMap<>(Flaw.class);
        for (LabelSpan span : spans) {
            SpanCheck.of(span, samples.signals())
                    .ifPresentOrElse(
                            flaw -> lostS.merge(flaw, span.endS() - span.startS(), Double::sum), () -> kept.add(span));
        }
        lostS.forEach((flaw, seconds) -> findings.add(new Finding(lesson, flaw, seconds)));
        if (!kept.isEmpty()) {
            Loaded loaded = samples.labelled(lesson.with(track, kept));
            copies.computeIfAbsent(samples.digest(), unused -> new ArrayList<>())
                    .add(loaded);
        }
    }

    /** When copies of the same samples were labelled differently, nothing says which is right. */
    private Optional<Loaded> original(List<Loaded> same) {
        List<LabelSpan> first = same.get(0).lesson().labels(track);
        boolean disputed = same.stream()
                .skip(1)
                .anyMatch(copy -> Spans.disputedS(copy.lesson().labels(track), first) >= SHORTEST_S);
        same.stream()
                .skip(disputed ? 0 : 1)
                .forEach(copy -> leaveOut(copy.lesson(), disputed ? Flaw.CONTRADICTORY : Flaw.DUPLICATE));
        return disputed ? Optional.empty() : Optional.of(same.get(0));
    }

    private void leaveOut(Lesson lesson, Flaw flaw) {
        findings.add(new Finding(lesson, flaw, Lesson.seconds(lesson.labels(track))));
    }
}
