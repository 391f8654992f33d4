package health.corridor.analytics.gait;

import static health.corridor.analytics.gait.Walks.PLAIN;
import static health.corridor.analytics.gait.Walks.assertDistance;
import static health.corridor.analytics.gait.Walks.assertOne;
import static health.corridor.analytics.gait.Walks.assertSteps;
import static health.corridor.analytics.signal.Channel.ACCELERATION;
import static health.corridor.analytics.signal.Channel.PRESSURE;
import static health.corridor.analytics.signal.Channel.ROTATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Signal;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WalkStreamTest {

    @Property(tries = 15, seed = "2")
    void blocksAndSnapshotsOnTheWayChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Sensors sensors = PLAIN.drop(15, 17);
        WalkAnalyser analyser = new WalkAnalyser(WalkOptions.none());
        int size = sensors.signals().get(0).size();
        int[] next = new int[2];
        while (next[0] + next[1] < 2 * size) {
            int foot = random.nextInt(2);
            int end = Math.min(size, next[foot] + random.nextInt(random.nextBoolean() ? 3 : 400));
            analyser.accept(sensors.signals().get(foot).slice(next[foot], end));
            next[foot] = end;
            analyser.snapshot(new Interval(0, end / 100.0));
        }

        assertThat(figures(analyser.finish())).isEqualTo(figures(sensors.analyse()));
    }

    @Test
    void clocksAndMissingCellsHardlyMatter() {
        Random random = new Random(4);
        List<Sensors> variants = List.of(
                PLAIN.retime(timeS -> timeS + 1.79e9),
                PLAIN.retime(timeS -> timeS - 500),
                PLAIN.retime(timeS -> timeS + 0.002 * random.nextDouble()),
                PLAIN.retime(timeS -> Math.floor(timeS * 20 + 1e-6) / 20),
                PLAIN.rowsTwice(),
                PLAIN.change(ACCELERATION, (timeS, value) -> random.nextInt(100) == 0 ? Double.NaN : value),
                PLAIN.change(PRESSURE, 0, (timeS, value) -> Double.NaN),
                PLAIN.change(ROTATION, (timeS, value) -> value + 4),
                new Walker().stand(3).walk(30).stand(3).record(400));

        assertThat(variants).map(Sensors::analyse).allSatisfy(walk -> {
            assertDistance(walk, 36);
            assertThat(walk.steps()).hasValue(60);
            assertThat(walk.notes()).isEmpty();
        });
    }

    @Test
    void theFeetsClocksMayDisagreeEvenUntilTheySwingTogether() {
        for (int tenths = -10; tenths <= 10; tenths++) {
            double offsetS = tenths / 10.0;
            Sensors sensors = PLAIN.onRight(right -> right.retime(timeS -> timeS + offsetS));

            assertDistance(sensors.analyse(), 36);
            assertThat(sensors.analyse().notes()).isEmpty();
            assertThat(sensors.only(PRESSURE).analyse().steps()).hasValue(60);
        }
    }

    @Test
    void pressureMayComeInAnyUnitAndWithAnOffset() {
        Sensors cells = PLAIN.only(PRESSURE);

        assertThat(List.<DoubleBinaryOperator>of(
                        (timeS, load) -> load * 1e-4, (timeS, load) -> load + 500, (timeS, load) -> load > 50 ? 1 : 0))
                .allSatisfy(unit -> assertSteps(
                        cells.change(PRESSURE, (timeS, load) -> unit.applyAsDouble(timeS, load))
                                .analyse(),
                        60));
    }

    @Test
    void liveFiguresTrailByAboutAStride() {
        for (double nowS = 8; nowS < 10; nowS += 0.25) {
            WalkAnalysis live = PLAIN.liveAt(nowS);

            assertThat(1.2 * (nowS - 3) - live.distanceM().orElseThrow()).isBetween(0.0, 1.8);
            assertThat(live.recentCadenceSpm().orElseThrow()).isCloseTo(120, within(2.0));
            assertThat(live.gaps()).isEmpty();
            assertThat(live.notes()).isEmpty();
        }
    }

    @Test
    void aRestUnderWayEndsNow() {
        WalkAnalysis live = new Walker().stand(2).walk(8).stand(20).record().liveAt(17);

        assertOne(live.rests(), 10, 17, 0.4);
        assertThat(live.rests().get(0).endS()).isEqualTo(17);
        assertThat(live.recentCadenceSpm()).isEmpty();
    }

    @Test
    void aHesitationNeverShowsAsARestLive() {
        Sensors sensors = new Walker().stand(2).walk(5).stand(4).walk(8).record();

        for (Sensors chosen : List.of(sensors, sensors.only(PRESSURE))) {
            for (double nowS = 9; nowS < 17; nowS += 0.25) {
                assertThat(chosen.liveAt(nowS).rests()).isEmpty();
            }
        }
    }

    @Test
    void aStreamThatStopsIsAGapLive() {
        WalkAnalysis live = PLAIN.drop(10, 99).liveAt(18);

        assertOne(live.gaps(), 10, 18, 0.02);
        assertThat(live.rests()).isEmpty();
        assertThat(live.partial()).isTrue();
        assertThat(live.recentCadenceSpm()).isEmpty();
    }

    @Test
    void aSnapshotDoesNotChangeWhenMoreSamplesCome() {
        WalkAnalyser analyser = PLAIN.drop(15, 99).fed(WalkOptions.none());
        WalkAnalysis early = analyser.snapshot(new Interval(0, 15));
        List<Object> before = figures(early);

        PLAIN.drop(0, 15).signals().forEach(analyser::accept);

        assertThat(figures(early)).isEqualTo(before);
    }

    @Test
    void samplesOutOfOrderOrAfterTheEndAreRefused() {
        Signal left = PLAIN.signals().get(0);
        WalkAnalyser analyser = PLAIN.fed(WalkOptions.none());

        assertThatThrownBy(() -> analyser.accept(left)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> analyser.accept(left.shifted(1e15))).isInstanceOf(BadInputException.class);
        analyser.finish();
        assertThatThrownBy(() -> analyser.accept(left.shifted(99))).isInstanceOf(IllegalStateException.class);
    }

    private static List<Object> figures(WalkAnalysis walk) {
        return List.of(
                walk.steps(),
                walk.distanceM(),
                walk.cadenceSpm(),
                walk.symmetry(),
                walk.bridgedM(),
                walk.gaps(),
                walk.rests(),
                walk.notes());
    }
}
