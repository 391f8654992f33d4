package health.corridor.analytics.gait;

import static health.corridor.analytics.gait.Walks.PLAIN;
import static health.corridor.analytics.gait.Walks.assertDistance;
import static health.corridor.analytics.gait.Walks.assertOne;
import static health.corridor.analytics.gait.Walks.assertSteps;
import static health.corridor.analytics.signal.Channel.ACCELERATION;
import static health.corridor.analytics.signal.Channel.PRESSURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WalkMeasuresTest {

    @ParameterizedTest(name = "{0} m in {1} s")
    @CsvSource({"1.6, 0.9", "1.2, 1", "0.7, 1.6", "0.5, 3", "0.9, 3", "0.3, 2", "0.2, 0.8", "0.15, 1.3"})
    void briskSlowAndShufflingWalksAreMeasured(double lengthM, double strideS) {
        WalkAnalysis walk = new Walker()
                .stand(2)
                .walk(15, lengthM, strideS)
                .stand(2)
                .record()
                .motion()
                .analyse();

        assertDistance(walk, 15 * lengthM);
        assertThat(walk.steps()).hasValue(30);
        assertThat(walk.distanceSource()).contains(DistanceSource.FOOT_TRAJECTORY);
        assertThat(walk.cadenceSpm().orElseThrow()).isCloseTo(120 / strideS, withinPercentage(1));
        assertThat(walk.strideLengthM().orElseThrow()).isCloseTo(lengthM, withinPercentage(2));
        assertThat(walk.rests()).isEmpty();
        assertThat(walk.notes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"ACCELERATION", "ROTATION", "PRESSURE"})
    void anyOneChannelCountsStepsButGivesNoDistance(Channel channel) {
        for (double strideS : new double[] {1, 2}) {
            WalkAnalysis walk = new Walker()
                    .stand(2)
                    .walk(15, 0.7, strideS)
                    .stand(2)
                    .record()
                    .only(channel)
                    .analyse();

            assertSteps(walk, 30);
            assertThat(walk.distanceM()).isEmpty();
            assertThat(walk.strideLengthM()).isEmpty();
            assertThat(walk.turnsVisible()).isFalse();
        }
    }

    @Test
    void haltingAfterEveryShortStepIsStillWalking() {
        Walker frail = new Walker().stand(2);
        for (int stride = 0; stride < 10; stride++) {
            frail.walk(1, 0.35, 1.5).stand(3);
        }
        WalkAnalysis walk = frail.record().analyse();

        assertDistance(walk, 3.5);
        assertThat(walk.steps()).hasValue(20);
        assertThat(walk.rests()).isEmpty();
    }

    @Test
    void oneFootStandsForBothAndSaysSo() {
        WalkAnalysis walk = PLAIN.leftOnly().analyse();

        assertDistance(walk, 36);
        assertThat(walk.steps()).hasValue(60);
        assertThat(walk.inferredSteps()).isEqualTo(30);
        assertThat(walk.symmetry()).isEmpty();
        assertThat(walk.notes()).containsExactly(WalkNote.STEPS_INFERRED);
    }

    @Test
    void aLimpShowsInSymmetry() {
        Sensors limp = new Walker().limping(0.3).stand(2).walk(15).stand(2).record();

        for (Sensors sensors : List.of(limp, limp.motion())) {
            assertThat(sensors.analyse().symmetry().orElseThrow()).isCloseTo(0.75, within(0.03));
        }
        assertThat(PLAIN.analyse().symmetry().orElseThrow()).isGreaterThan(0.98);
    }

    @Test
    void stanceShareNeedsLoadOrPitch() {
        assertThat(PLAIN.analyse().stanceShare().orElseThrow()).isCloseTo(0.6, within(0.02));
        assertThat(PLAIN.only(ACCELERATION).analyse().stanceShare()).isEmpty();
    }

    @Test
    void aTurnIsFoundOnceForBothFeet() {
        WalkAnalysis walk =
                new Walker().stand(2).walk(8).turn().walk(8).stand(2).record().analyse();

        assertOne(walk.turns(), 10, 12, 0.3);
    }

    @Test
    void aLivingSensorWithNoStepGivesZero() {
        WalkAnalysis walk = new Walker().stand(20).record().analyse();

        assertThat(walk.steps()).hasValue(0);
        assertThat(walk.distanceM()).hasValue(0);
        assertThat(walk.cadenceSpm()).isEmpty();
        assertThat(walk.rests()).isEmpty();
    }

    @Test
    void tappingFidgetingAndStampingAreARest() {
        Sensors sensors = new Walker()
                .stand(2)
                .walk(10)
                .stand(1)
                .fidget(4, 0)
                .stamp(6)
                .fidget(4, 0.3)
                .stand(1)
                .walk(10)
                .stand(2)
                .record();

        for (Sensors chosen : List.of(sensors, sensors.motion(), sensors.leftOnly())) {
            WalkAnalysis walk = chosen.analyse();
            assertDistance(walk, 24);
            assertSteps(walk, 40);
            assertOne(walk.rests(), 12, 34.4, 1);
        }
    }

    @Test
    void oneFootTappingOnPressureCellsIsNoWalk() {
        Sensors tapping = new Walker().stand(2).fidget(8, 0).stand(2).record();

        assertThat(tapping.only(PRESSURE).analyse().steps()).hasValue(0);
    }

    @Test
    void aStopIsARestAndAHesitationIsNot() {
        Sensors sensors = new Walker()
                .stand(8)
                .walk(6)
                .stand(4)
                .walk(6)
                .stand(7)
                .walk(6)
                .stand(2)
                .record();

        for (Sensors chosen : List.of(sensors, sensors.only(PRESSURE), sensors.only(ACCELERATION))) {
            assertOne(chosen.analyse().rests(), 24, 31, 0.6);
            assertThat(chosen.analyse().cadenceSpm().orElseThrow()).isCloseTo(120, within(1.0));
        }
    }

    @Test
    void stoppingForGoodIsARestInATestButNotInARecording() {
        Sensors sensors = new Walker().stand(2).walk(10).stand(20).record();

        assertOne(sensors.analyse(new Interval(0, 30)).rests(), 12, 30, 0.5);
        assertThat(sensors.analyse().rests()).isEmpty();
        assertThat(sensors.analyse().notes()).containsExactly(WalkNote.ENDS_STILL);
    }

    @Test
    void stridesCutByTheWindowCountInProportion() {
        WalkAnalysis walk = PLAIN.analyse(new Interval(10.3, 20.55));

        assertThat(walk.distanceM().orElseThrow()).isCloseTo(10.25 * 1.2, within(0.1));
        assertThat(walk.distanceUntilM(15.3).orElseThrow()).isCloseTo(6, within(0.1));
        assertThat(walk.distanceUntilM(0)).hasValue(0);
        assertThat(walk.distanceUntilM(99)).isEqualTo(walk.distanceM());
    }

    @Test
    void theStrideUnderWayWhenTheSamplesEndIsNotLost() {
        WalkAnalysis walk = PLAIN.drop(20.3, 99).analyse(new Interval(10, 20.4));

        assertThat(walk.distanceM().orElseThrow()).isCloseTo(10.4 * 1.2, within(0.15));
        assertThat(walk.partial()).isFalse();
        assertThat(walk.gaps()).isEmpty();
    }
}
