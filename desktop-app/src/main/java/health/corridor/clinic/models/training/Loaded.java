package health.corridor.clinic.models.training;

import static health.corridor.text.Messages.text;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.clinic.models.shelf.ModelEntry;
import health.corridor.clinic.studio.Study;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A lesson with its samples in memory.
 *
 * @param digest is the same for copies of one recording
 */
public record Loaded(Lesson lesson, LabelledRecording recording, long digest) {

    /** The recordings of several. */
    public static List<LabelledRecording> recordings(List<Loaded> all) {
        return all.stream().map(Loaded::recording).toList();
    }

    /** What a card says of a model that was trained on these. */
    static ModelEntry.TrainingData data(List<Loaded> all, String track) {
        List<Lesson> lessons = all.stream().map(Loaded::lesson).toList();
        return new ModelEntry.TrainingData(
                studies(all).map(Study::name).toList(),
                lessons.stream()
                        .map(lesson -> lesson.about().participant())
                        .distinct()
                        .toList(),
                lessons.size(),
                lessons.stream()
                        .mapToDouble(lesson -> Lesson.seconds(lesson.labels(track)))
                        .sum());
    }

    /** A trainer whose models credit the studies of these lessons, and carry their terms. */
    public static ActivityTrainer crediting(ActivityTrainer trainer, List<Loaded> all) {
        return trainer.withCard(
                studies(all)
                        .map(study -> study.credit().isEmpty() ? study.name() : study.name() + ": " + study.credit())
                        .collect(Collectors.joining("; ")),
                studies(all)
                        .map(study -> study.name() + ": "
                                + (study.terms().isEmpty() ? text("models.noTerms") : study.terms()))
                        .collect(Collectors.joining("; ")));
    }

    /** Whether a model can make something of one of its sensors. */
    public boolean readBy(ActivityModel model) {
        return recording.layouts().entrySet().stream()
                .anyMatch(sensor -> model.reads(sensor.getKey(), sensor.getValue()));
    }

    /**
     * Whether a model has, or may have, met this person. Of a model from elsewhere only the codes are known, so the same
     * code counts as the same person.
     */
    public boolean knownTo(ModelEntry entry, ActivityModel model) {
        return model.card().trainedOn(recording)
                || (entry.data() == null
                        ? Stream.of(lesson.person(), lesson.about().code())
                                .anyMatch(model.card().people()::contains)
                        : entry.participants().contains(lesson.about().participant()));
    }

    private static Stream<Study> studies(List<Loaded> all) {
        return all.stream().map(one -> one.lesson.study()).distinct().sorted(Comparator.comparing(Study::name));
    }
}
