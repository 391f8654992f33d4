package health.corridor.clinic.models.training;

import static health.corridor.text.Messages.text;

import health.corridor.analytics.activity.ActivityScores;
import health.corridor.analytics.activity.ConfidenceBin;
import health.corridor.analytics.activity.Evaluation;
import health.corridor.analytics.activity.ScoreRange;
import health.corridor.clinic.core.Numbers;
import health.corridor.clinic.models.shelf.ModelEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation as it is stored and shown.
 *
 * @param macroF1 null when fewer than two classes were scored, since any model is perfect at one
 * @param folds 0 for a model that was scored as it is
 * @param pooled whether postures count as one class
 * @param classes every label, unpooled
 * @param confusion for each true label, the seconds for which each answer was given
 */
public record Scorecard(
        @Nullable Double macroF1,
        @Nullable ScoreRange interval,
        @Nullable Double withinPerson,
        @Nullable Double accuracy,
        int seconds,
        int folds,
        boolean pooled,
        List<OfClass> classes,
        List<OfPart> people,
        List<OfPart> variants,
        SortedMap<String, SortedMap<String, Integer>> confusion,
        List<ConfidenceBin> calibration,
        @Nullable Double calibrationError,
        List<String> warnings) {

    /** The bootstrap's interval is too narrow below this many people. */
    private static final int PEOPLE_FOR_INTERVAL = 10;

    /** One label's scores; the precision is null when the label was never given. */
    public record OfClass(
            String label, int seconds, @Nullable Double precision, double recall, double f1) {}

    /** The score of one person, or of one subset of the sensors. */
    public record OfPart(String name, int seconds, @Nullable Double macroF1) {}

    /** What an evaluation found. */
    public static Scorecard of(Evaluation evaluation) {
        ActivityScores scores = evaluation.scores();
        boolean telling = scores.pooledClasses().size() > 1;
        int people = scores.people().size();
        List<String> warnings = new ArrayList<>(evaluation.warnings());
        if (telling && people < PEOPLE_FOR_INTERVAL) {
            warnings.add(people == 1 ? text("models.warn.onePerson") : text("models.warn.fewPeople", people));
        }
        return new Scorecard(
                telling ? Numbers.orNull(scores.macroF1()) : null,
                telling ? scores.interval().orElse(null) : null,
                evaluation
                        .withinPerson()
                        .filter(within -> telling)
                        .map(within -> Numbers.orNull(within.macroF1()))
                        .orElse(null),
                telling ? Numbers.orNull(scores.accuracy()) : null,
                scores.seconds(),
                evaluation.folds(),
                scores.poolsPostures(),
                scores.classes().stream()
                        .map(score -> new OfClass(
                                score.label(),
                                score.seconds(),
                                Numbers.orNull(score.precision()),
                                score.recall(),
                                score.f1()))
                        .toList(),
                parts(scores.people(), telling),
                parts(evaluation.variants(), telling),
                scores.confusion(),
                scores.calibration(),
                Numbers.orNull(scores.calibrationError()),
                warnings);
    }

    /** The line for a model's card; empty when there is no macro-F1. */
    public List<ModelEntry.Score> headline() {
        if (macroF1 == null) {
            return List.of();
        }
        String on =
                folds > 0 ? text("models.on.folds", folds, people.size()) : text("models.on.heldOut", people.size());
        return List.of(new ModelEntry.Score(
                on, macroF1, interval == null ? null : interval.low(), interval == null ? null : interval.high()));
    }

    private static List<OfPart> parts(Map<String, ActivityScores> all, boolean telling) {
        return all.entrySet().stream()
                .map(part -> new OfPart(
                        part.getKey(),
                        part.getValue().seconds(),
                        telling ? Numbers.orNull(part.getValue().macroF1()) : null))
                .toList();
    }
}
