package health.corridor.analytics.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActivityClassifierTest {
    private static final String LEGS = ActivitySpan.LEGS;

    private static DoubleFunction<double[]> restWalkRest() {
        return Made.until(11, Made.still(), Made.until(22, Made.walking(), Made.still()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void spansReachFromTheFirstSampleToTheLastWithoutAHole(boolean live) {
        List<ActivitySpan> spans =
                Made.classify(live, Made.left(0.37, 30, restWalkRest()), Made.right(3, 33.2, restWalkRest()));

        assertThat(spans.get(0).startS()).isEqualTo(0.37);
        assertThat(spans.get(spans.size() - 1).endS()).isCloseTo(33.19, within(1e-9));
        for (int i = 1; i < spans.size(); i++) {
            assertThat(spans.get(i).startS())
                    .isEqualTo(spans.get(i - 1).endS())
                    .isLessThan(spans.get(i).endS());
            assertThat(spans.get(i).label()).isNotEqualTo(spans.get(i - 1).label());
        }
        assertThat(Made.share(spans, 13, 21, "walking")).isEqualTo(1);
        assertThat(Made.share(spans, 25, 33, "sitting", "standing")).isEqualTo(1);
    }

    @Property(tries = 20, seed = "1")
    void neitherBlockSizeNorInterleavingChangesTheResult(@ForAll boolean live, @ForAll long seed) {
        Signal[] feet = {Made.left(0, 30, restWalkRest()), Made.right(4.2, 27, restWalkRest())};
        Random random = new Random(seed);
        ActivityClassifier classifier = Made.classifier(live);
        int[] next = new int[2];
        while (next[0] < feet[0].size() || next[1] < feet[1].size()) {
            int foot = random.nextInt(2);
            int to = Math.min(feet[foot].size(), next[foot] + random.nextInt(random.nextBoolean() ? 4 : 600));
            classifier.accept(feet[foot].slice(next[foot], to));
            next[foot] = to;
        }

        assertThat(classifier.finish()).isEqualTo(Made.classify(live, feet));
    }

    @Property(tries = 25, seed = "2")
    void cuttingALiveRecordingShortChangesNothingEarlier(@ForAll @DoubleRange(min = 1, max = 29) double cutS) {
        Signal left = Signal.join(List.of(Made.left(0, 14.4, restWalkRest()), Made.left(17, 30, restWalkRest())));
        Signal right = Made.right(0.2, 30, restWalkRest());
        List<ActivitySpan> whole = Made.classify(true, left, right);

        List<ActivitySpan> cut =
                Made.classify(true, left.slice(0, left.indexAt(cutS)), right.slice(0, right.indexAt(cutS)));

        int last = cut.size() - 1;
        assertThat(cut.subList(0, last)).isEqualTo(whole.subList(0, last));
        assertThat(cut.get(last).startS()).isEqualTo(whole.get(last).startS());
        assertThat(cut.get(last).label()).isEqualTo(whole.get(last).label());
        assertThat(cut.get(last).endS()).isLessThanOrEqualTo(whole.get(last).endS());
    }

    @Test
    void theScreenShowsWhatALiveRunReports() {
        Signal foot = Made.left(0, 30, restWalkRest());
        List<ActivitySpan> reported = Made.classify(true, foot);
        ActivityClassifier screen = Made.classifier(true);
        assertThat(screen.current(LEGS)).isEmpty();

        for (int from = 0; from < foot.size(); from += 10) {
            screen.accept(foot.slice(from, from + 10));
            double nowS = foot.timesS()[from + 9];
            screen.advanceTo(nowS);
            assertThat(screen.current(LEGS).map(ActivitySpan::label).orElse("unknown"))
                    .isEqualTo(Made.at(reported, nowS - 1e-6).label());
        }
        assertThat(screen.current("hands")).isEmpty();
        assertThat(screen.finish()).isEqualTo(reported);
    }

    @Test
    void aSilentFootIsNotWaitedForAndSilenceAltogetherShowsUnknown() {
        ActivityClassifier screen = Made.classifier(true);
        screen.accept(Made.right(0, 5, restWalkRest()));
        screen.accept(Made.left(0, 16, restWalkRest()));
        screen.advanceTo(16);
        assertThat(screen.current(LEGS)).map(ActivitySpan::label).contains("walking");

        screen.advanceTo(18);
        assertThat(screen.current(LEGS)).map(ActivitySpan::label).contains("unknown");

        screen.accept(Made.right(5, 16, restWalkRest()));
        screen.accept(Made.left(18, 21, restWalkRest()));
        screen.advanceTo(21);
        assertThat(screen.current(LEGS)).map(ActivitySpan::label).contains("walking");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGapOfAnyLengthIsUnknown(boolean live) {
        double yearS = 365 * 86_400;
        List<ActivitySpan> spans = Made.classify(
                live,
                Made.left(0, 10, Made.walking()),
                Made.left(14, 24, Made.walking()),
                Made.left(yearS, yearS + 10, Made.walking()));

        assertThat(Made.share(spans, 11, 14, "unknown")).isEqualTo(1);
        assertThat(Made.share(spans, 25, yearS, "unknown")).isEqualTo(1);
        assertThat(Made.at(spans, 12).confidence()).isZero();
        assertThat(Made.at(spans, yearS + 5).label()).isEqualTo("walking");
    }

    @Test
    void eitherFootMayComeAndGo() {
        List<ActivitySpan> spans =
                Made.classify(false, Made.left(0, 20, Made.walking()), Made.right(12, 40, Made.walking()));

        assertThat(spans).extracting(ActivitySpan::label).containsExactly("walking");
    }

    @Test
    void hoursOnOneFootAreLabelledThroughout() {
        Signal foot = Made.signal(
                Placement.LEFT_FOOT,
                Made.CELLS,
                0,
                5000,
                20,
                timeS -> (timeS % 200 < 100 ? Made.stepping(1.1, 0.62) : Made.loaded(0.1)).apply(timeS));

        List<ActivitySpan> spans = Made.classify(false, foot);

        for (double startS = 0; startS < 5000; startS += 200) {
            assertThat(Made.share(spans, startS + 3, startS + 97, "walking")).isEqualTo(1);
            assertThat(Made.share(spans, startS + 103, startS + 197, "sitting")).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-500, 1.7e9})
    void theClockMayStartAnywhere(double startS) {
        List<ActivitySpan> spans =
                Made.classify(false, Made.left(0, 30, restWalkRest()).shifted(startS));

        assertThat(Made.share(spans, startS + 12, startS + 21, "walking")).isEqualTo(1);
        assertThat(Made.share(spans, startS, startS + 10, "walking")).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {12.5, 25, 50, 400})
    void walkingIsRecognisedAtAnyRate(double rateHz) {
        Signal foot = Made.signal(Placement.LEFT_FOOT, Made.MOTION, 0, 30, rateHz, Made.walking());

        assertThat(Made.share(Made.classify(false, foot), 0, 30, "walking")).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @CsvSource({"2.2, 0.6", "1.6, 0.3", "0.8, 0.25"})
    void slowAndShufflingStridesOnTheLevelAreWalking(double strideS, double lengthM) {
        List<ActivitySpan> spans = Made.classify(false, Made.left(0, 40, Made.striding(strideS, lengthM, 0)));

        assertThat(Made.share(spans, 0, 40, "walking")).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource({"0.34, stairs_up", "-0.34, stairs_down"})
    void stairsAreRecognisedOnASensorThatDoesNotClip(double climbM, String label) {
        List<ActivitySpan> spans = Made.classify(false, Made.left(0, 30, Made.striding(1.2, 0.6, climbM)));

        assertThat(Made.share(spans, 0, 30, label)).isGreaterThan(0.9);
    }

    @Test
    void emptyCellsAndRepeatedTimesAreBridged() {
        Signal foot = Made.left(0, 30, Made.walking());
        Random random = new Random(3);
        for (int i = 1; i < foot.size(); i += 7) {
            foot.column(random.nextInt(6))[i] = Float.NaN;
            foot.timesS()[i] = foot.timesS()[i - 1];
        }

        assertThat(Made.classify(false, foot)).extracting(ActivitySpan::label).containsExactly("walking");
    }

    @Property(tries = 40, seed = "4")
    void anyValuesAtAllGiveFiniteSpans(@ForAll boolean live, @ForAll long seed) {
        Random random = new Random(seed);
        double[] odd = {0, Double.NaN, Float.MAX_VALUE, -1e30, 1e19, Double.POSITIVE_INFINITY, Float.MIN_VALUE};
        DoubleFunction<double[]> sound = Made.both(Made.walking(), Made.stepping(1.1, 0.62));
        Signal foot = Made.signal(Placement.LEFT_FOOT, Made.MOTION.withPressure(2), 0, 30, 50, timeS -> {
            double[] row = sound.apply(timeS);
            if (timeS < 5 && random.nextInt(20) == 0) {
                row[random.nextInt(row.length)] = odd[random.nextInt(odd.length)];
            }
            return row;
        });

        List<ActivitySpan> spans = Made.classify(live, foot);

        assertThat(spans).allSatisfy(span -> assertThat(span.confidence()).isBetween(0.0, 1.0));
        assertThat(Made.share(spans, 20, 29, "walking")).isEqualTo(1);
    }

    @Property(tries = 25, seed = "5")
    void aWalkIsWalkingToItsVeryLastSample(@ForAll @IntRange(min = 1000, max = 1110) int samples) {
        assertThat(Made.classify(false, Made.left(0, samples / 100.0, Made.walking())))
                .extracting(ActivitySpan::label)
                .containsExactly("walking");
    }

    @Test
    void oneSampleIsOneUnknownSpan() {
        assertThat(Made.classify(false, Made.left(3, 3.01, Made.still())))
                .containsExactly(new ActivitySpan(3, 3, LEGS, "unknown", 0));
    }

    @Test
    void withoutAFootThereIsNoTrack() {
        assertThat(Made.classify(false, Made.signal(Placement.WRIST, Made.MOTION, 0, 5, 50, Made.walking())))
                .isEmpty();
    }

    @Test
    void misuseIsRefused() {
        ActivityClassifier classifier = Made.classifier(false);
        classifier.accept(Made.left(5, 6, Made.still()));

        assertThatThrownBy(() -> classifier.accept(Made.left(0, 1, Made.still())))
                .hasMessageContaining("time order");
        assertThatThrownBy(() -> classifier.advanceTo(1e300)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> classifier.calibrateStanding(Placement.LEFT_FOOT, 0))
                .hasMessageContaining("above zero");
        assertThat(classifier.finish().get(0).startS()).isEqualTo(5);
        assertThatThrownBy(classifier::finish).isInstanceOf(IllegalStateException.class);
    }
}
