package health.corridor.analytics.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrainingTest {
    private static final ActivityTrainer TRAINER = ActivityTrainer.of("legs", "default");

    private static LabelSpan label(double startS, double endS, String name) {
        return new LabelSpan(startS, endS, "legs", name, "script");
    }

    private static LabelledRecording recording(String person, double strideS, LabelSpan... labels) {
        Signal foot = Made.left(0, 40, Made.until(20, Made.still(), Made.striding(strideS, 1.2, 0)));
        return LabelledRecording.of(person, person + "/walk", Recording.of(List.of(foot)), List.of(labels));
    }

    private static LabelledRecording usual(String person, double strideS) {
        return recording(person, strideS, label(0, 20, "sitting"), label(20, 40, "marching"));
    }

    @Test
    void theSameDataAndSeedGiveTheSameFileInAnyOrder() {
        LabelledRecording a = usual("a", 1);
        LabelledRecording b = usual("b", 1.2);
        ActivityModel model = TRAINER.train(List.of(a, b));

        assertThat(TRAINER.train(List.of(b, a)).toBytes()).isEqualTo(model.toBytes());
        assertThat(TRAINER.withSeed(2).train(List.of(a, b)).version()).isNotEqualTo(model.version());
        assertThat(model.card().trainedOn(usual("renamed", 1))).isTrue();
        assertThat(model.card().trainedOn(usual("a", 1.1))).isFalse();
    }

    @Test
    void aUsersOwnLabelIsLearnedButWithFewPeopleNotTrustedFully() {
        ActivityModel model = TRAINER.train(List.of(usual("a", 1), usual("b", 1.2)));

        List<ActivitySpan> spans = usual("c", 1.1).classify(ActivityClassifier.lookingAhead(model));

        assertThat(Made.share(spans, 22, 39, "marching")).isEqualTo(1);
        assertThat(Made.at(spans, 30).confidence()).isLessThan(0.61);
    }

    @Test
    void noFoldsModelHasSeenThePeopleItScores() {
        List<LabelledRecording> all = IntStream.range(0, 6)
                .mapToObj(i -> usual("p" + i % 5, 1 + i / 20.0))
                .toList();

        Map<String, ActivityModel> models = TRAINER.trainFolds(all);

        assertThat(Set.copyOf(models.values())).hasSize(4);
        assertThat(models)
                .hasSize(5)
                .allSatisfy((person, model) ->
                        assertThat(model.card().people()).isNotEmpty().doesNotContain(person));
    }

    @Test
    void whatCannotBeLearnedOrScoredIsRefusedPlainly() {
        assertThatThrownBy(() -> TRAINER.trainFolds(List.of(usual("a", 1), usual("a", 1.1))))
                .hasMessageContaining("two people or more");
        assertThatThrownBy(() -> TRAINER.trainFolds(List.of(usual("a", 1), usual("b", 1))))
                .hasMessageContaining("both a and b");
        assertThatThrownBy(() -> TRAINER.train(List.of(recording("a", 1, label(0, 40, "walking")))))
                .hasMessageContaining("different legs labels");
        assertThatThrownBy(() -> recording("a", 1, label(0, 25, "sitting"), label(20, 40, "walking")))
                .hasMessage("a/walk: the legs labels sitting and walking overlap at 20.0 s.");
    }

    @Test
    void scoresCountTheMiddleOfEachLabelledSecond() {
        // The foot is still until 20 s and then walks, so the last two labels are wrong on purpose.
        LabelledRecording recording = recording(
                "a",
                1.1,
                label(2, 12, "sit_to_stand"),
                label(23, 29, "walking"),
                label(29, 33, "running"),
                label(33, 35, "cycling"));

        ActivityScores scores = ActivityScores.of(List.of(recording), any -> Made.classifier(false));

        assertThat(scores.seconds()).isEqualTo(22);
        assertThat(scores.pooledClasses()).extracting(ClassScore::label).containsExactly("running", "still", "walking");
        assertThat(scores.pooledClasses()).extracting(ClassScore::f1).containsExactly(0.0, 1.0, 2 * 6.0 / (6 + 12));
        assertThat(scores.macroF1().orElseThrow()).isCloseTo(5.0 / 9, within(1e-9));
        assertThat(scores.medianDelayS()).isEmpty();
    }

    @Test
    void aChangeThatIsNeverShownIsInfinitelyLate() {
        List<LabelSpan> truth = List.of(
                label(0, 5, "sitting"),
                label(5, 10, "standing"),
                label(10, 15, "walking"),
                label(15, 20, "running"),
                label(20, 23, "standing"));
        List<ActivitySpan> said = List.of(
                new ActivitySpan(0, 10.5, "legs", "sitting", 1),
                new ActivitySpan(10.5, 11.5, "legs", "unknown", 0),
                new ActivitySpan(11.5, 23, "legs", "stairs_up", 1));

        assertThat(Delays.of(truth, said)).containsExactly(1.5, Double.POSITIVE_INFINITY);
    }
}
