package health.corridor.analytics.activity;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DeadSensorTest {
    private static DoubleFunction<double[]> fault(String kind) {
        DoubleFunction<double[]> faint = Made.noise(0, 0.02, 0.2);
        DoubleFunction<double[]> walking = Made.walking();
        return switch (kind) {
            case "frozen" -> timeS -> new double[] {1.2, -3.1, 9.2, 0.4, -0.2, 0.1};
            case "zero" -> timeS -> new double[6];
            case "empty" ->
                timeS -> DoubleStream.generate(() -> Double.NaN).limit(6).toArray();
            case "pinned" -> timeS -> new double[] {19.6, 19.6, -19.6, 2000, 2000, 2000};
            case "pinned with jitter" ->
                timeS -> Arrays.stream(faint.apply(timeS)).map(v -> v + 156).toArray();
            case "one axis pinned" ->
                timeS -> {
                    double[] row = walking.apply(timeS);
                    row[1] = 19.6;
                    return row;
                };
            case "faint noise" -> faint;
            case "noise" -> Made.noise(0, 5, 100);
            case "huge noise" -> Made.noise(0, 100, 1500);
            case "noise on gravity" -> Made.noise(9.81, 0.4, 1);
            default -> Made.noise(9.81, 3, 60);
        };
    }

    static List<String> faults() {
        return List.of(
                "frozen",
                "zero",
                "empty",
                "pinned",
                "pinned with jitter",
                "one axis pinned",
                "faint noise",
                "noise",
                "huge noise",
                "noise on gravity",
                "loud noise on gravity");
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aDeadSensorGivesUnknown(String kind) {
        for (boolean live : new boolean[] {false, true}) {
            assertThat(Made.share(Made.classify(live, Made.left(0, 60, fault(kind))), 0, 60, "unknown"))
                    .isGreaterThan(0.97);
        }
    }

    @ParameterizedTest
    @MethodSource("faults")
    void theLivingFootDecides(String kind) {
        DoubleFunction<double[]> living = Made.until(22, Made.walking(), Made.still());

        List<ActivitySpan> spans = Made.classify(false, Made.left(0, 40, fault(kind)), Made.right(0, 40, living));

        assertThat(Made.share(spans, 1, 21, "walking")).isEqualTo(1);
        assertThat(Made.share(spans, 24, 39, "sitting", "standing")).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aSensorMayDieAndComeBack(String kind) {
        Signal foot = Made.left(0, 50, Made.until(15, Made.walking(), Made.until(30, fault(kind), Made.walking())));

        List<ActivitySpan> spans = Made.classify(true, foot);

        assertThat(Made.share(spans, 2, 15, "walking")).isEqualTo(1);
        assertThat(Made.share(spans, 17.5, 30, "unknown")).isEqualTo(1);
        assertThat(Made.share(spans, 35, 49, "walking")).isGreaterThan(0.95);
    }

    @Test
    void freezingAgainAndAgainEarnsASensorNoTrust() {
        DoubleFunction<double[]> frozen = fault("frozen");
        DoubleFunction<double[]> still = Made.still();

        List<ActivitySpan> spans =
                Made.classify(false, Made.left(0, 100, timeS -> (timeS % 20 < 10 ? still : frozen).apply(timeS)));

        assertThat(Made.share(spans, 91, 99, "unknown")).isEqualTo(1);
        assertThat(Made.share(spans, 81, 89, "unknown")).isZero();
    }

    @Test
    void aCoarseSensorMayHoldOneValueForSeconds() {
        Signal foot = Made.left(0, 100, timeS -> new double[] {0, timeS % 8 > 7.95 ? 0.6 : 0, 9.6, 0, 0, 0});

        assertThat(Made.share(Made.classify(false, foot), 10, 99, "sitting", "standing"))
                .isEqualTo(1);
    }

    @Test
    void aSensorLeftOnTheTableGivesWayToTheOneThatWalks() {
        List<ActivitySpan> spans =
                Made.classify(false, Made.left(0, 30, Made.still()), Made.right(0, 30, Made.walking()));

        assertThat(Made.share(spans, 0, 30, "walking")).isGreaterThan(0.95);
    }

    @Test
    void aDeadGyroscopeLeavesTheAccelerometer() {
        Signal foot = Made.left(0, 30, Made.walking());
        for (int axis = 0; axis < 3; axis++) {
            Arrays.fill(foot.column(Channel.ROTATION, axis), 0);
        }

        assertThat(Made.share(Made.classify(false, foot), 0, 30, "walking")).isGreaterThan(0.95);
    }

    @Test
    void ordinaryClippingIsNoFault() {
        Signal foot = Made.left(0, 30, Made.walking());
        for (int c = 0; c < 6; c++) {
            float limit = c < 3 ? 19.6f : 200;
            for (int i = 0; i < foot.size(); i++) {
                foot.column(c)[i] = Math.max(-limit, Math.min(limit, foot.column(c)[i]));
            }
        }

        assertThat(Made.share(Made.classify(false, foot), 0, 30, "unknown")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.003, 0.01", "0.01, 0.05", "0.1, 0.6", "0.1, 0.001"})
    void aReallyStillFootIsNotDead(double noise, double resolution) {
        DoubleFunction<double[]> quiet = Made.noise(9.81, noise, noise);
        Signal foot = Made.left(
                0,
                120,
                timeS -> Arrays.stream(quiet.apply(timeS))
                        .map(v -> resolution * Math.rint(v / resolution))
                        .toArray());

        assertThat(Made.share(Made.classify(false, foot), 0, 120, "sitting", "standing"))
                .isGreaterThan(0.95);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "300, 0", "0, 1", "0, 500", "300, 2", "300, 200"})
    void deadPressureCellsGiveUnknown(double level, double noise) {
        Random random = new Random(1);
        Signal foot = Made.signal(Placement.LEFT_FOOT, Made.CELLS, 0, 60, 100, timeS -> new double[] {
            Math.abs(level + noise * random.nextGaussian()), Math.abs(level + noise * random.nextGaussian())
        });

        assertThat(Made.classify(false, foot)).extracting(ActivitySpan::label).containsExactly("unknown");
    }
}
