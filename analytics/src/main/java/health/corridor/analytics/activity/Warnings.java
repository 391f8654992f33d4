package health.corridor.analytics.activity;

import health.corridor.analytics.activity.method.Variety;
import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sentences on what would make a model or a score mislead. */
final class Warnings {
    private static final int MOST_NAMED = 8;

    /** Labels often outlast the samples by a moment. */
    private static final double SLACK_S = 2;

    private Warnings() {}

    static List<String> ofTraining(String track, List<LabelledRecording> recordings) {
        if (people(recordings.stream()).size() == 1) {
            return List.of("All the recordings are one person's, so nothing says how the model does on anyone else.");
        }
        List<String> warnings = lonely(track, recordings, "so the model may not recognise it in anyone else");
        ofLabelsOutside(track, recordings).ifPresent(warnings::add);
        return warnings;
    }

    static List<String> ofFolds(String track, List<LabelledRecording> recordings) {
        return lonely(track, recordings, "so it is never both learned and tested, and cannot score above 0");
    }

    private static List<String> lonely(String track, List<LabelledRecording> recordings, String consequence) {
        List<String> warnings = new ArrayList<>();
        Variety.people(recordings.stream().map(r -> r.take(track)).toList(), track)
                .forEach((label, people) -> {
                    if (people.size() == 1) {
                        long examples = recordings.stream()
                                .flatMap(r -> r.labels(track).stream())
                                .filter(span -> span.label().equals(label))
                                .count();
                        warnings.add("The label " + label
                                + (examples == 1 ? " has only one example, from " : " comes only from ") + named(people)
                                + ", " + consequence + ".");
                    }
                });
        return warnings;
    }

    /** Labels that lie before or after all of their recording's samples are neither learned nor scored. */
    static Optional<String> ofLabelsOutside(String track, List<LabelledRecording> recordings) {
        Set<String> labels = new TreeSet<>();
        double seconds = 0;
        for (LabelledRecording recording : recordings) {
            Interval sampled = recording.extent();
            for (LabelSpan span : recording.labels(track)) {
                Interval own = new Interval(span.startS(), span.endS());
                double insideS = own.overlapS(sampled);
                if (insideS == 0 || own.durationS() - insideS > SLACK_S) {
                    labels.add(span.label());
                    seconds += own.durationS() - insideS;
                }
            }
        }
        return labels.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        (long) Math.ceil(seconds) + " s labelled " + named(labels)
                                + " lie outside their recordings' samples and are left out; check that labels and samples share a clock.");
    }

    /** The same samples prove that a person was trained on; the same code only suggests it. */
    static Optional<String> ofPeopleSeen(List<ActivityModel> models, List<LabelledRecording> recordings) {
        List<String> certain = people(recordings.stream().filter(r -> anyUsed(models, r, card -> card.trainedOn(r))));
        if (!certain.isEmpty()) {
            return Optional.of("The model was trained on " + named(certain)
                    + ", so these scores are higher than new people will get.");
        }
        List<String> likely = people(recordings.stream()
                .filter(r -> anyUsed(models, r, card -> card.people().contains(r.person()))));
        return likely.isEmpty()
                ? Optional.empty()
                : Optional.of("The model was trained on people coded " + named(likely)
                        + "; if these are the same people, the scores are higher than new people will get.");
    }

    private static boolean anyUsed(List<ActivityModel> models, LabelledRecording recording, Predicate<ModelCard> test) {
        return models.stream().anyMatch(model -> reads(model, recording) && test.test(model.card()));
    }

    static boolean reads(ActivityModel model, LabelledRecording recording) {
        return recording.signals().stream().anyMatch(signal -> model.reads(signal.placement(), signal.layout()));
    }

    /** The sensors of some recordings, for a sentence. */
    static String sensors(List<LabelledRecording> recordings) {
        return named(recordings.stream()
                .flatMap(recording -> recording.signals().stream())
                .map(Signal::placement)
                .distinct()
                .sorted()
                .map(Placement::id)
                .toList());
    }

    static String named(Collection<String> names) {
        String first = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMED ? first + " and " + (names.size() - MOST_NAMED) + " more" : first;
    }

    private static List<String> people(Stream<LabelledRecording> recordings) {
        return recordings.map(LabelledRecording::person).distinct().toList();
    }
}
