package health.corridor.analytics.activity;

import static health.corridor.analytics.activity.Worn.label;
import static health.corridor.analytics.signal.Placement.PHONE;
import static health.corridor.analytics.signal.Placement.WRIST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.activity.Marks.Second;
import health.corridor.analytics.signal.LabelSpan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static LabelledRecording wrist(String person, double firstHertz, double secondHertz, LabelSpan... labels) {
        return Worn.recording(
                person,
                List.of(Worn.signal(
                        WRIST, 0, 40, Made.until(20, Worn.swinging(firstHertz, 3), Worn.swinging(secondHertz, 3)))),
                labels);
    }

    private static Marks marks(String person, String truth, String said, double confidence, int seconds) {
        return new Marks(person, false, Collections.nCopies(seconds, new Second(truth, said, confidence)), List.of());
    }

    @Test
    void whatHoldsOnlyWithinAPersonScoresHighOnlyWithinThem() {
        // Each person's "a" is nearest to the other's "b", so any leak between the folds would raise the score.
        LabelSpan[] labels = {label(0, 20, "a"), label(20, 40, "b")};
        List<LabelledRecording> set = List.of(wrist("ann", 1, 3.2, labels), wrist("bob", 4.6, 1.5, labels));

        Evaluation evaluation = Evaluation.ofFolds(Worn.LEGS, set, false);

        assertThat(evaluation.folds()).isEqualTo(2);
        assertThat(evaluation.scores().macroF1().orElseThrow()).isLessThan(0.2);
        assertThat(evaluation.withinPerson().orElseThrow().macroF1().orElseThrow())
                .isGreaterThan(0.8);
    }

    @Test
    void aLabelWithOneExampleIsNamedAndScoresZero() {
        List<LabelledRecording> set = List.of(
                wrist("ann", 1, 3, label(0, 20, "a"), label(20, 37, "b"), label(37, 40, "hop")),
                wrist("bob", 1.1, 3.1, label(0, 20, "a"), label(20, 40, "b")));

        Evaluation evaluation = Evaluation.ofFolds(Worn.LEGS, set, false);

        assertThat(evaluation.warnings()).singleElement().asString().contains("hop has only one example, from ann");
        assertThat(evaluation.scores().macroF1().orElseThrow()).isBetween(0.5, 2 / 3.0);
        assertThat(Worn.LEGS.warnings(set)).singleElement().asString().contains("hop");
        assertThat(evaluation.withinPerson().stream())
                .noneMatch(within -> within.macroF1().orElseThrow() > 0.7);
    }

    @Test
    void labelsBeyondTheSamplesAreNamedWhereverTheyWouldVanish() {
        LabelSpan[] labels = {label(0, 20, "a"), label(20, 40, "b"), label(50, 60, "late")};
        List<LabelledRecording> set = List.of(wrist("ann", 1, 3, labels), wrist("bob", 1.1, 3.1, labels));

        assertThat(List.of(
                        Evaluation.ofFolds(Worn.LEGS, set, false).warnings(),
                        Evaluation.ofModels(List.of(Worn.MODEL), "legs", set, false)
                                .warnings(),
                        Worn.LEGS.warnings(set)))
                .allSatisfy(warnings ->
                        assertThat(warnings).singleElement().asString().startsWith("20 s labelled late lie outside"));
    }

    @Test
    void aSensorThatOnlyOneFoldHasCountsAsMisses() {
        LabelSpan[] labels = {label(0, 20, "a"), label(20, 40, "b")};
        LabelledRecording phone = Worn.recording(
                "bob", List.of(Worn.signal(PHONE, 0, 40, Made.until(20, Worn.sitting(), Worn.walking()))), labels);

        Evaluation evaluation = Evaluation.ofFolds(Worn.LEGS, List.of(wrist("ann", 1, 3, labels), phone), false);

        assertThat(evaluation.scores().seconds()).isEqualTo(80);
        assertThat(evaluation.scores().macroF1()).hasValue(0);
        assertThat(evaluation.warnings()).singleElement().asString().contains("wrist, phone", "misses");
    }

    @Test
    void whatCannotBeScoredIsRefusedWithItsCause() {
        LabelledRecording ann = Worn.person("ann", 1);

        assertThatThrownBy(() -> Evaluation.ofFolds(Worn.LEGS, List.of(ann), false))
                .hasMessageContaining("two people or more");
        assertThatThrownBy(() ->
                        Evaluation.ofFolds(Worn.LEGS, List.of(ann, wrist("bob", 1, 2, label(0, 40, "walking"))), false))
                .hasMessageContainingAll("With ann held out", "different legs labels");
        assertThatThrownBy(() -> Evaluation.ofModels(List.of(ActivityModel.shipped()), "legs", List.of(ann), false))
                .hasMessageContainingAll("never saw", "wrist, phone", "left_foot");
        assertThatThrownBy(() -> Evaluation.ofModels(List.of(Worn.MODEL), "hands", List.of(ann), false))
                .hasMessage("The model labels legs, not hands.");
        assertThatThrownBy(() -> Evaluation.ofModels(
                        List.of(Worn.MODEL), "legs", List.of(wrist("bob", 1, 2, label(90, 99, "a"))), false))
                .hasMessageContaining("nothing to score");
    }

    @Test
    void anOverlapSpoilsOnlyItsOwnTrack() {
        LabelledRecording recording = wrist(
                "ann",
                1,
                3,
                label(0, 40, "walking"),
                new LabelSpan(0, 25, "hands", "typing", ""),
                new LabelSpan(20, 40, "hands", "eating", ""));

        assertThat(Worn.LEGS.fits(recording)).isTrue();
        assertThatThrownBy(() -> ActivityTrainer.of("hands", "default").fits(recording))
                .hasMessage("ann/1: the hands labels typing and eating overlap at 20.0 s.");
    }

    @Test
    void modelLabelledSpansAreNeitherTaughtNorScored() {
        LabelledRecording recording =
                wrist("ann", 1, 3, label(0, 20, "walking"), new LabelSpan(20, 40, "legs", "running", "model"));

        assertThat(recording.labelledS("legs")).isEqualTo(20);
    }

    @Test
    void aSavedModelWarnsOfItsOwnPeopleUnderAnyName() {
        assertThat(warnings(Worn.person("renamed", 1)))
                .singleElement()
                .asString()
                .contains("was trained on renamed");
        assertThat(warnings(Worn.person("a", 1.03))).singleElement().asString().contains("people coded a");
        assertThat(warnings(Worn.person("new", 1.03))).isEmpty();
        assertThat(warnings(wrist("new", 1.8, 1.8, label(0, 40, "walking"))))
                .singleElement()
                .asString()
                .contains("Only walking");
    }

    private static List<String> warnings(LabelledRecording recording) {
        return Evaluation.ofModels(List.of(Worn.MODEL), "legs", List.of(recording), false)
                .warnings();
    }

    @Test
    void progressRisesToOneAndCanCancel() {
        List<LabelledRecording> set = List.of(Worn.person("ann", 1), Worn.person("bob", 1.1));
        List<Double> heard = Collections.synchronizedList(new ArrayList<>());
        Evaluation.ofFolds(Worn.LEGS.withProgress(heard::add), set, false);

        assertThat(heard).isSorted().last().satisfies(share -> assertThat(share).isCloseTo(1, within(1e-6)));
        assertThatThrownBy(() -> Evaluation.ofFolds(
                        Worn.LEGS.withProgress(share -> {
                            if (share > 0.4) {
                                throw new CancellationException();
                            }
                        }),
                        set,
                        false))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theFiguresHaveTheirKnownAnswers() {
        ActivityScores scores = ActivityScores.of(List.of(
                marks("ann", "a", "a", 0.95, 30),
                marks("ann", "b", "b", 0.95, 30),
                marks("bob", "a", "b", 0.95, 20),
                marks("bob", "b", "b", 0.55, 10),
                marks("bob", "b", "unknown", 0, 10)));

        assertThat(scores.confusion())
                .isEqualTo(Map.of("a", Map.of("a", 30, "b", 20), "b", Map.of("b", 40, "unknown", 10)));
        assertThat(scores.accuracy().orElseThrow()).isCloseTo(0.7, within(1e-9));
        assertThat(scores.macroF1().orElseThrow()).isCloseTo((60.0 / 80 + 80.0 / 110) / 2, within(1e-9));
        assertThat(scores.people().get("bob").macroF1().orElseThrow()).isCloseTo(0.2, within(1e-9));
        assertThat(scores.interval()).hasValue(new ScoreRange(0.2, 1));
        assertThat(scores.people().get("ann").interval()).isEmpty();
        assertThat(scores.calibration()).extracting(ConfidenceBin::seconds).containsExactly(10, 80);
        assertThat(scores.calibrationError().orElseThrow()).isCloseTo((10 * 0.45 + 80 * 0.2) / 90, within(1e-9));
    }

    @Test
    void posturesArePooledOnlyWhenFeetJudgeThem() {
        List<Second> seconds = List.of(new Second("sitting", "standing", 0.5));

        assertThat(ActivityScores.of(List.of(new Marks("ann", true, seconds, List.of())))
                        .macroF1())
                .hasValue(1);
        assertThat(ActivityScores.of(List.of(new Marks("ann", false, seconds, List.of())))
                        .macroF1())
                .hasValue(0);
    }
}
