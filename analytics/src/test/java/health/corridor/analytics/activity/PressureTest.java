package health.corridor.analytics.activity;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PressureTest {
    private static final double SEATED = 0.11;
    private static final double STANDING = 0.5;

    private static Signal[] feet(Layout layout, double toS, DoubleFunction<double[]> row) {
        return new Signal[] {
            Made.signal(Placement.LEFT_FOOT, layout, 0, toS, 50, row),
            Made.signal(Placement.RIGHT_FOOT, layout, 0, toS, 50, row)
        };
    }

    private static Signal[] stillFeet(double toS, DoubleFunction<double[]> cells) {
        return feet(Made.MOTION.withPressure(2), toS, Made.both(Made.still(), cells));
    }

    @ParameterizedTest
    @CsvSource({"1.1, 0.62, walking", "2.4, 0.75, walking", "0.7, 0.68, walking", "0.7, 0.35, running"})
    void steppingIsFoundFromLoadAlone(double strideS, double stanceShare, String label) {
        List<ActivitySpan> spans = Made.classify(false, feet(Made.CELLS, 40, Made.stepping(strideS, stanceShare)));

        assertThat(Made.share(spans, 3, 39, label)).isEqualTo(1);
        assertThat(Made.at(spans, 20).confidence()).isBetween(0.6, 0.81);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCalibrationTellsSittingFromStanding(boolean live) {
        ActivityClassifier classifier = Made.classifier(live);
        classifier.calibrateStanding(Placement.LEFT_FOOT, Made.WEIGHT / 2);
        classifier.calibrateStanding(Placement.RIGHT_FOOT, Made.WEIGHT / 2);
        Recording.of(List.of(stillFeet(40, Made.until(20, Made.loaded(SEATED), Made.loaded(STANDING)))))
                .play(classifier::accept);

        List<ActivitySpan> spans = classifier.finish();

        assertThat(Made.share(spans, 1, 19, "sitting")).isEqualTo(1);
        assertThat(Made.share(spans, 22, 39, "standing")).isEqualTo(1);
        assertThat(Made.at(spans, 10).confidence()).isGreaterThan(0.85);
    }

    @Test
    void laterWalkingServesAFileButNotALiveRun() {
        Signal[] feet = feet(
                Made.CELLS,
                230,
                Made.until(100, Made.loaded(SEATED), Made.until(200, Made.loaded(STANDING), Made.stepping(1.1, 0.62))));

        List<ActivitySpan> file = Made.classify(false, feet);

        assertThat(file).extracting(ActivitySpan::label).containsExactly("sitting", "standing", "walking");
        assertThat(file.get(0).confidence()).isGreaterThan(0.85);
        assertThat(Made.classify(true, feet))
                .filteredOn(span -> span.startS() < 100)
                .allSatisfy(span -> assertThat(span.confidence()).isLessThan(0.65));
    }

    @Test
    void earlierWalkingServesALiveRun() {
        List<ActivitySpan> spans = Made.classify(
                true,
                feet(
                        Made.CELLS,
                        60,
                        Made.until(
                                20,
                                Made.stepping(1.1, 0.62),
                                Made.until(40, Made.loaded(STANDING), Made.loaded(SEATED)))));

        assertThat(Made.share(spans, 24, 40, "standing")).isEqualTo(1);
        assertThat(Made.share(spans, 43, 59, "sitting")).isEqualTo(1);
    }

    @Test
    void cellsThatFallToNothingMeanSittingOnlyIfAMotionSensorShowsAStillFoot() {
        DoubleFunction<double[]> cells = Made.until(22, Made.stepping(1.1, 0.62), Made.loaded(0));
        DoubleFunction<double[]> all = Made.both(Made.until(22, Made.walking(), Made.still()), cells);

        assertThat(Made.share(Made.classify(false, feet(Made.CELLS, 40, cells)), 24, 39, "unknown"))
                .isEqualTo(1);
        assertThat(Made.share(Made.classify(false, feet(Made.MOTION.withPressure(2), 40, all)), 24, 39, "sitting"))
                .isEqualTo(1);
    }

    @Test
    void withNoReferenceAMuchLighterSpellIsSittingAtModestConfidence() {
        List<ActivitySpan> spans =
                Made.classify(false, stillFeet(60, Made.until(30, Made.loaded(SEATED), Made.loaded(STANDING))));

        assertThat(spans).extracting(ActivitySpan::label).containsExactly("sitting", "standing");
        assertThat(spans).allSatisfy(span -> assertThat(span.confidence()).isBetween(0.6, 0.76));
    }

    @Test
    void withNothingToCompareAPostureIsLittleMoreThanAGuess() {
        assertThat(Made.classify(false, stillFeet(30, Made.loaded(STANDING))))
                .allSatisfy(span -> assertThat(span.confidence()).isLessThan(0.61));
        assertThat(Made.classify(false, Made.left(0, 30, Made.still())))
                .allSatisfy(span -> assertThat(span.confidence()).isLessThan(0.61));
    }

    @Test
    void cellsThatNeverShowALoadSayNothingOfPosture() {
        ActivityClassifier classifier = Made.classifier(false);
        classifier.calibrateStanding(Placement.LEFT_FOOT, Made.WEIGHT / 2);
        classifier.calibrateStanding(Placement.RIGHT_FOOT, Made.WEIGHT / 2);
        Recording.of(List.of(stillFeet(30, Made.loaded(0)))).play(classifier::accept);

        assertThat(classifier.finish())
                .allSatisfy(span -> assertThat(span.confidence()).isLessThan(0.61));
    }

    @Test
    void shiftingWeightIsNotWalking() {
        DoubleFunction<double[]> swaying =
                timeS -> Made.loaded(0.5 + 0.15 * Math.sin(3 * timeS)).apply(timeS);

        assertThat(Made.share(Made.classify(false, feet(Made.CELLS, 30, swaying)), 0, 30, "walking"))
                .isZero();
    }

    @Test
    void aSeatedPersonsTappingIsNotWalking() {
        DoubleFunction<double[]> walking = Made.stepping(1.1, 0.62);
        DoubleFunction<double[]> tapping =
                timeS -> Arrays.stream(walking.apply(timeS)).map(v -> v / 8).toArray();

        List<ActivitySpan> spans = Made.classify(false, feet(Made.CELLS, 60, Made.until(20, walking, tapping)));

        assertThat(Made.share(spans, 25, 59, "sitting")).isEqualTo(1);
    }

    @Test
    void pressureDecidesWhenTheMotionSensorIsDead() {
        DoubleFunction<double[]> row = Made.both(timeS -> new double[6], Made.stepping(1.1, 0.62));

        assertThat(Made.share(Made.classify(false, feet(Made.MOTION.withPressure(2), 30, row)), 2, 29, "walking"))
                .isEqualTo(1);
    }

    @Test
    void anEmptyCellIsNotALiftedFoot() {
        DoubleFunction<double[]> patchy = timeS -> {
            double[] row = Made.loaded(STANDING).apply(timeS);
            return new double[] {row[0] / 10, timeS % 1 > 0.6 ? Double.NaN : row[1]};
        };

        assertThat(Made.share(Made.classify(false, feet(Made.CELLS, 30, patchy)), 0, 30, "walking", "running"))
                .isZero();
    }
}
