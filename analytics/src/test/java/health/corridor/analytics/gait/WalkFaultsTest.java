package health.corridor.analytics.gait;

import static health.corridor.analytics.gait.Walks.PLAIN;
import static health.corridor.analytics.gait.Walks.assertDistance;
import static health.corridor.analytics.gait.Walks.assertOne;
import static health.corridor.analytics.gait.Walks.assertSteps;
import static health.corridor.analytics.signal.Channel.ACCELERATION;
import static health.corridor.analytics.signal.Channel.PRESSURE;
import static health.corridor.analytics.signal.Channel.ROTATION;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Interval;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalkFaultsTest {

    private static final WalkOptions EVERYTHING =
            WalkOptions.none().withCourseM(30).withLearnedStrideM(1.2).withHeightCm(170);

    static Stream<Named<DoubleBinaryOperator>> deaths() {
        Random random = new Random(3);
        return Stream.of(
                Named.of("frozen at zero", (timeS, value) -> random.nextBoolean() ? 0.0 : -0.0),
                Named.of("frozen at a likely value", (timeS, value) -> 5.66),
                Named.of("pinned", (timeS, value) -> 2000),
                Named.of("loud noise", (timeS, value) -> 200 * random.nextGaussian()),
                Named.of("noise about a likely value", (timeS, value) -> 5.66 + 12 * random.nextDouble() - 6));
    }

    @ParameterizedTest
    @MethodSource("deaths")
    void deadSensorsGiveNothing(DoubleBinaryOperator death) {
        for (double rateHz : new double[] {25, 100}) {
            Sensors sensors = new Walker().stand(30).record(rateHz);
            WalkAnalysis walk = kill(sensors, death).analyse(EVERYTHING);

            assertThat(walk.steps()).isEmpty();
            assertThat(walk.distanceM()).isEmpty();
            assertThat(walk.cadenceSpm()).isEmpty();
            assertThat(walk.notes()).containsExactly(WalkNote.DEAD_SENSOR);
        }
    }

    @ParameterizedTest
    @MethodSource("deaths")
    void oneDeadMotionChannelLeavesTheStepsButNoTrajectory(DoubleBinaryOperator death) {
        for (Channel channel : List.of(ROTATION, ACCELERATION)) {
            WalkAnalysis walk = PLAIN.motion().change(channel, death).analyse(EVERYTHING);

            assertSteps(walk, 60);
            assertThat(walk.distanceSource()).contains(DistanceSource.LEARNED_STRIDE);
        }
    }

    @ParameterizedTest
    @MethodSource("deaths")
    void aDeadFootLeavesTheOther(DoubleBinaryOperator death) {
        WalkAnalysis walk = PLAIN.onRight(right -> kill(right, death)).analyse();

        assertDistance(walk, 36);
        assertSteps(walk, 60);
        assertThat(walk.symmetry()).isEmpty();
        assertThat(walk.notes()).contains(WalkNote.DEAD_SENSOR, WalkNote.STEPS_INFERRED);
    }

    @ParameterizedTest
    @MethodSource("deaths")
    void dyingInMidWalkIsAGapAndNeverARest(DoubleBinaryOperator death) {
        WalkAnalysis walk = kill(PLAIN, (timeS, value) -> timeS < 18.2 ? value : death.applyAsDouble(timeS, value))
                .analyse(new Interval(0, 36));

        assertOne(walk.gaps(), 18.2, 36, 2.5);
        assertThat(walk.rests()).isEmpty();
        assertThat(walk.partial()).isTrue();
        assertThat(walk.distanceM().orElseThrow()).isBetween(16.0, 19.0);
    }

    @Test
    void aGyroscopeInTheWrongUnitOrWithADeadAxisGivesNoTrajectory() {
        Sensors inRadians = PLAIN.change(ROTATION, (timeS, value) -> Math.toRadians(value));
        Sensors noPitch = PLAIN.change(ROTATION, 1, (timeS, value) -> 0);

        for (Sensors sensors : List.of(inRadians, noPitch)) {
            assertThat(sensors.analyse().distanceM()).isEmpty();
            assertSteps(sensors.analyse(), 60);
        }
    }

    @Test
    void aClippedGyroscopeGivesNoTrajectory() {
        WalkAnalysis walk = PLAIN.motion()
                .change(ROTATION, (timeS, value) -> Math.max(-200, Math.min(200, value)))
                .analyse();

        assertThat(walk.distanceM()).isEmpty();
        assertSteps(walk, 60);
        assertThat(walk.notes()).contains(WalkNote.CLIPPED);
    }

    @Test
    void aDeafGyroscopeBesideADeadAccelerometerDoesNotGiveZeroSteps() {
        Sensors sensors = new Walker().stand(30).record().motion().change(ACCELERATION, (timeS, value) -> 0);

        assertThat(sensors.analyse().steps()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"ACCELERATION", "ROTATION", "PRESSURE"})
    void aBurstOfAbsurdValuesAddsNoDistance(Channel channel) {
        for (double absurd : new double[] {3e38, -1e6, Double.POSITIVE_INFINITY}) {
            assertDistance(
                    PLAIN.change(channel, (timeS, value) -> timeS > 10.1 && timeS < 10.3 ? absurd : value)
                            .analyse(),
                    36);
        }
    }

    @Test
    void aSensorLeftOnTheTableDoesNotHalveTheWalk() {
        Sensors table = new Walker().stand(36).record();

        assertDistance(PLAIN.onRight(right -> table).analyse(), 36);
        WalkAnalysis walk = PLAIN.onRight(right -> table).only(ACCELERATION).analyse();
        assertSteps(walk, 60);
        assertThat(walk.notes()).contains(WalkNote.SILENT_FOOT);
    }

    @Test
    void withoutAFootSensorNothingIsKnown() {
        WalkAnalysis walk = PLAIN.onWrist().analyse(EVERYTHING);

        assertThat(walk.durationS()).isEqualTo(36);
        assertThat(walk.steps()).isEmpty();
        assertThat(walk.distanceM()).isEmpty();
        assertThat(walk.notes()).containsExactly(WalkNote.NO_FOOT_SENSOR);
        assertThat(new WalkAnalyser(EVERYTHING).finish().steps()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 6})
    void aSensorTooSlowToShowStepsGivesNone(double rateHz) {
        assertThat(new Walker().stand(2).walk(30).record(rateHz).analyse().steps())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {12.5, 25})
    void aSlowSensorGivesStepsButNoTrajectory(double rateHz) {
        WalkAnalysis walk =
                new Walker().stand(2).walk(30).stand(2).record(rateHz).motion().analyse();

        assertSteps(walk, 60);
        assertThat(walk.distanceM()).isEmpty();
    }

    private static Sensors kill(Sensors sensors, DoubleBinaryOperator death) {
        return sensors.change(ACCELERATION, death).change(ROTATION, death).change(PRESSURE, death);
    }
}
