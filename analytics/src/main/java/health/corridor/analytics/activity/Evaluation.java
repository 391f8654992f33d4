package health.corridor.analytics.activity;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Placement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How good a method or a saved model is, with all that should be read beside the score. Immutable. */
public final class Evaluation {
    private final ActivityScores scores;
    private final @Nullable ActivityScores withinPerson;
    private final Map<String, ActivityScores> variants;
    private final List<String> warnings;
    private final int folds;

    private Evaluation(
            ActivityScores scores,
            @Nullable ActivityScores withinPerson,
            Map<String, ActivityScores> variants,
            List<String> warnings,
            int folds) {
        if (scores.seconds() == 0) {
            throw new BadInputException(
                    "No labelled second lies within the recordings' samples, so there is nothing to score.");
        }
        this.scores = scores;
        this.withinPerson = withinPerson != null
                        && withinPerson.pooledClasses().size()
                                == scores.pooledClasses().size()
                ? withinPerson
                : null;
        this.variants = Collections.unmodifiableMap(variants);
        List<String> all = new ArrayList<>(warnings);
        if (scores.pooledClasses().size() == 1) {
            all.add("Only " + scores.pooledClasses().get(0).label()
                    + " is scored, so the figures say nothing of how labels are told apart.");
        }
        this.warnings = List.copyOf(all);
        this.folds = folds;
    }

    /**
     * Scores a method on up to four folds that share no person. Each fold's model is made from the other folds alone,
     * its scaling, balancing and tuning included. Recordings that the method does not fit are left out.
     *
     * @param live whether to score what a screen would have shown
     * @throws BadInputException when there are fewer than two people, or a fold's model cannot be trained
     */
    public static Evaluation ofFolds(ActivityTrainer trainer, List<LabelledRecording> given, boolean live) {
        String track = trainer.track();
        List<LabelledRecording> recordings =
                given.stream().filter(trainer::fits).toList();
        if (recordings.isEmpty()) {
            throw new BadInputException("No recording has both " + track + " labels and a sensor from which "
                    + trainer.method() + " can learn them.");
        }
        List<Set<String>> folds = Folds.of(recordings);
        List<LabelledRecording> firstHalves =
                recordings.stream().map(r -> r.half(track, true)).toList();
        Shares shares = new Shares(trainer.progress(), 3.5 + folds.size());
        Fitting fitting = new Fitting(trainer);
        fitting.prepare(recordings, shares.job(1));
        fitting.prepare(firstHalves, shares.job(0.5));
        Map<String, ActivityModel> models = new ConcurrentHashMap<>();
        List<ActivityModel> familiar = Collections.synchronizedList(new ArrayList<>());
        IntStream.rangeClosed(0, folds.size()).parallel().forEach(fold -> {
            if (fold < folds.size()) {
                ActivityModel model = Folds.fitWithout(folds.get(fold), recordings, fitting, shares.job(1));
                folds.get(fold).forEach(person -> models.put(person, model));
            } else {
                tryFit(fitting, firstHalves, shares.job(1)).ifPresent(familiar::add);
            }
        });
        Function<LabelledRecording, ActivityModel> modelOf = r -> Objects.requireNonNull(models.get(r.person()));
        DoubleConsumer scoring = shares.job(1);
        Scoring scorer = new Scoring(track, live, () -> scoring.accept(0));
        List<String> warnings = new ArrayList<>(Warnings.ofFolds(track, recordings));
        Warnings.ofLabelsOutside(track, recordings).ifPresent(warnings::add);
        List<LabelledRecording> unread = recordings.stream()
                .filter(r -> !Warnings.reads(modelOf.apply(r), r))
                .toList();
        if (!unread.isEmpty()) {
            warnings.add("The sensors of " + unread.size() + " of the recordings (" + Warnings.sensors(unread)
                    + ") were not in the other folds, so all their seconds count as misses.");
        }
        Evaluation evaluation = new Evaluation(
                scorer.of(recordings, r -> List.of(modelOf.apply(r))),
                familiar.isEmpty()
                        ? null
                        : scorer.of(
                                recordings.stream()
                                        .map(r -> r.half(track, false))
                                        .toList(),
                                r -> familiar),
                scorer.ofVariants(recordings, modelOf),
                warnings,
                folds.size());
        scoring.accept(1);
        return evaluation;
    }

    /** Half of each label can be too little to learn from, which does not spoil the figure that counts. */
    private static Optional<ActivityModel> tryFit(
            Fitting fitting, List<LabelledRecording> halves, DoubleConsumer progress) {
        try {
            return Optional.of(fitting.fit(halves, progress));
        } catch (BadInputException tooLittle) {
            return Optional.empty();
        }
    }

    /**
     * Scores saved models, used together as {@link ActivityClassifier#live(List)} uses them. Recordings without labels
     * of the track are left out, and so, with a warning, are those with no sensor that the models read.
     *
     * @throws BadInputException when that leaves none
     */
    public static Evaluation ofModels(
            List<ActivityModel> given, String track, List<LabelledRecording> all, boolean live) {
        List<ActivityModel> models = given.stream()
                .filter(model -> model.card().track().equals(track))
                .toList();
        if (models.isEmpty()) {
            throw new BadInputException("The model labels "
                    + Warnings.named(given.stream()
                            .map(model -> model.card().track())
                            .distinct()
                            .toList()) + ", not " + track + ".");
        }
        List<LabelledRecording> recordings = new ArrayList<>();
        List<LabelledRecording> unread = new ArrayList<>();
        for (LabelledRecording recording : all) {
            if (!recording.labels(track).isEmpty()) {
                (models.stream().anyMatch(model -> Warnings.reads(model, recording)) ? recordings : unread)
                        .add(recording);
            }
        }
        if (recordings.isEmpty()) {
            throw new BadInputException(
                    unread.isEmpty()
                            ? "No recording has " + track + " labels."
                            : "The model never saw sensors like these (" + Warnings.sensors(unread)
                                    + "); it was trained on "
                                    + Warnings.named(models.stream()
                                            .flatMap(model -> model.placements().stream())
                                            .distinct()
                                            .map(Placement::id)
                                            .toList())
                                    + ".");
        }
        List<String> warnings = new ArrayList<>();
        Warnings.ofPeopleSeen(models, recordings).ifPresent(warnings::add);
        Warnings.ofLabelsOutside(track, recordings).ifPresent(warnings::add);
        if (!unread.isEmpty()) {
            warnings.add("The model never saw the sensors of " + unread.size() + " of the recordings ("
                    + Warnings.sensors(unread) + "), which are left out.");
        }
        Scoring scorer = new Scoring(track, live, () -> {});
        return new Evaluation(
                scorer.of(recordings, r -> models),
                null,
                models.size() == 1 ? scorer.ofVariants(recordings, r -> models.get(0)) : Map.of(),
                warnings,
                0);
    }

    /** The scores; of folds, each person's are from the model that never saw them. */
    public ActivityScores scores() {
        return scores;
    }

    /**
     * The flattering figure that most papers report: trained on half of everyone's labelled time, and scored on the
     * other half. Empty for saved models, and when a class is too brief to be in the half that is scored.
     */
    public Optional<ActivityScores> withinPerson() {
        return Optional.ofNullable(withinPerson);
    }

    /** The scores of the method's relatives by name, such as {@code vote} among each subset of the sensors. */
    public Map<String, ActivityScores> variants() {
        return variants;
    }

    /** Sentences that must be shown with the scores. */
    public List<String> warnings() {
        return warnings;
    }

    /** The number of folds; 0 for saved models. */
    public int folds() {
        return folds;
    }
}
