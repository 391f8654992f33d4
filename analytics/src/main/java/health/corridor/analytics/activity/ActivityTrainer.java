package health.corridor.analytics.activity;

import health.corridor.analytics.activity.decide.Labels;
import health.corridor.analytics.activity.learn.Example;
import health.corridor.analytics.activity.learn.NetworkTrainer;
import health.corridor.analytics.activity.train.Lessons;
import health.corridor.analytics.activity.train.Lessons.Lesson;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Makes models. The same recordings and settings give the same file on any machine. Immutable. */
public final class ActivityTrainer {
    /** The method that does best on people it never saw. */
    public static final String DEFAULT_METHOD = "default";

    private static final int FOLDS = 4;
    private static final int ENOUGH_PEOPLE = 3;
    private static final int MOST_LABELS = 64;

    /** Examples take about 50 MB for each labelled hour. */
    private static final int MOST_HOURS = 30;

    private final long seed;
    private final String credit;
    private final String terms;

    private ActivityTrainer(long seed, String credit, String terms) {
        this.seed = seed;
        this.credit = credit;
        this.terms = terms;
    }

    /**
     * A trainer with seed 1.
     *
     * @throws IllegalArgumentException unless the track is {@code legs} and the method {@code default}
     */
    public static ActivityTrainer of(String track, String method) {
        if (!ActivitySpan.LEGS.equals(track)) {
            throw new IllegalArgumentException("There is no track '" + track + "' to train; the tracks are: legs.");
        }
        if (!DEFAULT_METHOD.equals(method)) {
            throw new IllegalArgumentException("There is no method '" + method + "'; the methods are: default.");
        }
        return new ActivityTrainer(1, "", "");
    }

    /** This trainer with another seed. */
    public ActivityTrainer withSeed(long newSeed) {
        return new ActivityTrainer(newSeed, credit, terms);
    }

    /** This trainer with the data's credit and the terms of use, for the model's card. */
    public ActivityTrainer withCard(String newCredit, String newTerms) {
        return new ActivityTrainer(seed, newCredit, newTerms);
    }

    /**
     * Trains on all the recordings, whose order and names do not affect the weights.
     *
     * @throws BadInputException when they hold too little to learn from, or too much
     */
    public ActivityModel train(List<LabelledRecording> recordings) {
        requireTrainable(recordings);
        return fit(recordings, this::lessons);
    }

    /**
     * Trains a model for each of up to four folds that share no person.
     *
     * @return for each person's code, the model that never saw that person
     * @throws BadInputException when there are fewer than two people, or as {@link #train} does
     */
    public Map<String, ActivityModel> trainFolds(List<LabelledRecording> recordings) {
        requireTrainable(recordings);
        Map<LabelledRecording, List<Lesson>> lessons = new HashMap<>();
        Map<String, ActivityModel> models = new HashMap<>();
        for (Set<String> heldOut : Folds.of(recordings, FOLDS)) {
            List<LabelledRecording> others = recordings.stream()
                    .filter(r -> !heldOut.contains(r.person()))
                    .toList();
            ActivityModel model = fit(others, r -> lessons.computeIfAbsent(r, this::lessons));
            heldOut.forEach(person -> models.put(person, model));
        }
        return Map.copyOf(models);
    }

    private static void requireTrainable(List<LabelledRecording> recordings) {
        double hours =
                recordings.stream().mapToDouble(LabelledRecording::labelledS).sum() / 3600;
        if (hours > MOST_HOURS) {
            throw new BadInputException("The recordings hold " + Math.round(hours)
                    + " labelled hours, and training takes at most " + MOST_HOURS + ".");
        }
    }

    private List<Lesson> lessons(LabelledRecording recording) {
        List<Lesson> lessons = new ArrayList<>();
        long ownSeed = 31 * seed + recording.fingerprint().hashCode();
        for (Signal foot : recording.feet()) {
            lessons.addAll(Lessons.of(
                    foot, recording.truth(), ownSeed + foot.placement().ordinal() * 0x9E3779B9L));
        }
        return lessons;
    }

    private ActivityModel fit(List<LabelledRecording> recordings, Function<LabelledRecording, List<Lesson>> source) {
        List<LabelledRecording> ordered = recordings.stream()
                .sorted(Comparator.comparing(LabelledRecording::fingerprint))
                .toList();
        List<Lesson> lessons =
                ordered.stream().flatMap(r -> source.apply(r).stream()).toList();
        Labels labels = labelsOf(lessons, ordered);
        List<Example> examples =
                lessons.stream().map(lesson -> lesson.numbered(labels)).toList();
        ModelCard card = new ModelCard(
                ActivitySpan.LEGS,
                DEFAULT_METHOD,
                seed,
                credit,
                terms,
                ordered.stream()
                        .map(LabelledRecording::person)
                        .distinct()
                        .sorted()
                        .toList(),
                ordered.stream().map(LabelledRecording::fingerprint).toList());
        return new ActivityModel(
                card, labels, NetworkTrainer.train(examples, labels.names().size(), seed));
    }

    private static Labels labelsOf(List<Lesson> lessons, List<LabelledRecording> recordings) {
        Set<String> found = lessons.stream().flatMap(Lesson::named).collect(Collectors.toCollection(TreeSet::new));
        found.remove(Labels.UNKNOWN);
        if (found.size() < 2 || found.size() > MOST_LABELS) {
            throw new BadInputException("Training needs 2 to " + MOST_LABELS + " different legs labels on feet with a"
                    + " working motion sensor, and the training recordings have " + found.size() + ".");
        }
        return Labels.including(
                found,
                found.stream()
                        .filter(label -> peopleWith(label, recordings) < ENOUGH_PEOPLE)
                        .toList());
    }

    private static long peopleWith(String label, List<LabelledRecording> recordings) {
        return recordings.stream()
                .filter(recording -> recording.truth().spans().stream()
                        .anyMatch(span -> span.label().equals(label)))
                .map(LabelledRecording::person)
                .distinct()
                .count();
    }
}
