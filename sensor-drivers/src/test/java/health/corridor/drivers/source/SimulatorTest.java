package health.corridor.drivers.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorTest extends SensorSourceContract {
    private static final Scenario PLAIN = Scenario.seeded(7);
    private static final Placement LEFT = Placement.LEFT_FOOT;
    private static final Placement RIGHT = Placement.RIGHT_FOOT;

    @Override
    SensorSource newSource() {
        return Simulator.of(PLAIN.withPacketLoss(0.02).withDisconnect(RIGHT, 3, 2));
    }

    private static Signal signal(Simulation simulation, Placement placement) {
        List<Signal> blocks = new ArrayList<>();
        simulation.recording().play(blocks::add);
        return Signal.join(
                blocks.stream().filter(block -> block.placement() == placement).toList());
    }

    private static DoubleStream values(Signal signal, Channel channel, int axis, double fromS, double toS) {
        return IntStream.range(signal.indexAt(fromS), signal.indexAt(toS))
                .mapToDouble(i -> signal.column(channel, axis)[i]);
    }

    private static boolean moves(Signal foot, double fromS, double toS) {
        return IntStream.range(0, 3)
                .anyMatch(
                        axis -> values(foot, Channel.ROTATION, axis, fromS, toS).anyMatch(rate -> Math.abs(rate) > 5));
    }

    private static void assertSameSamples(Signal actual, Signal expected) {
        assertThat(actual.timesS()).isEqualTo(expected.timesS());
        for (int c = 0; c < expected.layout().columnCount(); c++) {
            assertThat(actual.column(c)).isEqualTo(expected.column(c));
        }
    }

    @Test
    void standsUntilToldToWalkAndStopsWhenToldToStand() {
        Simulator simulator = Simulator.of(PLAIN);
        try (Session session = new Session(simulator, 0)
                .at(5)
                .cue(Cue.WALK)
                .at(15)
                .cue(Cue.STAND)
                .at(25)) {
            for (Placement foot : List.of(LEFT, RIGHT)) {
                assertThat(moves(session.signal(foot), 0, 5)).isFalse();
                assertThat(moves(session.signal(foot), 5, 6.5)).isTrue();
                assertThat(moves(session.signal(foot), 16.5, 25)).isFalse();
            }
            assertThat(simulator.walkedM(100)).isEqualTo(simulator.walkedM(12)).isBetween(11.0, 12.5);
            assertThat(simulator.lengthEndsS(100)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stampsTheLeftFootWhicheverInsoleIsOnIt(boolean swapped) {
        Scenario scenario = swapped ? PLAIN.withSwappedSides() : PLAIN;
        try (Session session =
                new Session(Simulator.of(scenario), 0).at(1).cue(Cue.STAMP_LEFT).at(6)) {
            assertThat(moves(session.signal(swapped ? RIGHT : LEFT), 1, 3.5)).isTrue();
            assertThat(moves(session.signal(swapped ? RIGHT : LEFT), 3.5, 6)).isFalse();
            assertThat(moves(session.signal(swapped ? LEFT : RIGHT), 0, 6)).isFalse();
        }
    }

    @Test
    void aFalseStartBeginsTheWalkAndItsTruthAnew() {
        Simulator simulator = Simulator.of(PLAIN);
        try (Session session = new Session(simulator, 0)
                .cue(Cue.WALK)
                .at(3)
                .cue(Cue.STAND)
                .at(8)
                .cue(Cue.WALK)
                .at(20)) {
            assertThat(moves(session.signal(LEFT), 18, 20)).isTrue();
            assertThat(simulator.walkedM(60))
                    .isEqualTo(Simulator.record(PLAIN, 60).walkedM(60));
        }
    }

    @Test
    void theSamplesDependOnTheSeedButNotOnHowTheClockTicks() {
        Scenario scenario = PLAIN.withPacketLoss(0.1).withRest(4, 3);
        Simulation recorded = Simulator.record(scenario, 12);
        try (Session session = new Session(Simulator.of(scenario), 0)
                .cue(Cue.WALK)
                .at(0.013)
                .at(3.7)
                .at(3.71)
                .at(12)) {
            assertSameSamples(session.signal(LEFT), signal(recorded, LEFT));
            assertThat(session.vitals).isEqualTo(recorded.vitals());
        }
        assertThat(signal(Simulator.record(Scenario.seeded(8), 1), LEFT).column(0))
                .isNotEqualTo(signal(Simulator.record(PLAIN, 1), LEFT).column(0));
    }

    @ParameterizedTest
    @CsvSource({"0.2, 3", "0.5, 10", "1.2, 30", "2.2, 30"})
    void walksAtItsSpeedAndCompletesALengthWithEachCourseLength(double speedMPerS, double courseM) {
        Simulator simulator = Simulator.of(PLAIN.withSpeedMPerS(speedMPerS).withCourseM(courseM));
        List<Double> endsS = simulator.lengthEndsS(360);

        assertThat(simulator.walkedM(0)).isZero();
        assertThat(simulator.walkedM(360) / 360).isBetween(0.85 * speedMPerS, 1.01 * speedMPerS);
        assertThat(endsS).hasSize((int) (simulator.walkedM(360) / courseM));
        for (int i = 0; i < endsS.size(); i++) {
            assertThat(simulator.walkedM(endsS.get(i))).isCloseTo((i + 1) * courseM, within(1e-6));
        }
    }

    @Test
    void standsStillThroughRestsEvenWhenTheyOverlapOrOpenTheWalk() {
        Simulation simulation =
                Simulator.record(PLAIN.withRest(20, 10).withRest(0, 4).withRest(15, 8), 40);
        Signal left = signal(simulation, LEFT);

        assertThat(moves(left, 0, 4) || moves(left, 15.6, 30)).isFalse();
        assertThat(moves(left, 13.5, 15) && moves(left, 30, 31.5)).isTrue();
        assertThat(simulation.walkedM(30)).isEqualTo(simulation.walkedM(15.6)).isGreaterThan(10);
    }

    @Test
    void losesAboutTheStatedShareOfSamples() {
        Signal left = signal(Simulator.record(PLAIN.withPacketLoss(0.2).withRateHz(50), 120), LEFT);

        assertThat(left.size() / 6000.0).isCloseTo(0.8, within(0.03));
    }

    @Test
    void aDisconnectSilencesOneInsoleAndIsReported() {
        try (Session session = new Session(Simulator.of(PLAIN.withDisconnect(RIGHT, 3, 2)), 0)
                .at(10)
                .cue(Cue.WALK)
                .at(20)) {
            Signal right = session.signal(RIGHT);

            assertThat(session.links)
                    .containsExactly("left_foot up", "right_foot up", "right_foot down", "right_foot up");
            assertThat(right.indexAt(13)).isEqualTo(right.indexAt(15));
            assertThat(List.of(session.signal(LEFT).size(), right.size())).containsExactly(2000, 1800);
        }
    }

    @Test
    void vitalsReachTheirStatedExtremesAndRecoverInARest() {
        Scenario scenario =
                PLAIN.withSpo2(95, 78).withHeartRate(80, 130).withRest(240, 200).withRateHz(12.5);
        List<Vitals> vitals = Simulator.record(scenario, 440).vitals();

        assertThat(vitals).hasSize(440);
        assertThat(vitals.stream().mapToDouble(Vitals::spo2Percent).min()).hasValue(78);
        assertThat(vitals.stream().mapToDouble(Vitals::heartRateBpm).max()).hasValue(130);
        assertThat(vitals.get(439).spo2Percent()).isBetween(94.0, 95.0);
        assertThat(vitals.get(439).heartRateBpm()).isBetween(80.0, 84.0);
    }

    @Test
    void theMountingDecidesWhichAxisCarriesGravity() {
        Signal level = signal(Simulator.record(PLAIN.withMountingDeg(0, 0, 0), 0.2), LEFT);
        Signal onItsSide = signal(Simulator.record(PLAIN.withMountingDeg(90, 0, 0), 0.2), LEFT);

        assertThat(level.column(Channel.ACCELERATION, 2)[0]).isCloseTo(9.81f, within(0.2f));
        assertThat(onItsSide.column(Channel.ACCELERATION, 1)[0]).isCloseTo(9.81f, within(0.2f));
    }

    @Test
    void theLoadRollsFromHeelToToeAndTheFeetTogetherCarryTheBody() {
        Simulation simulation = Simulator.record(PLAIN, 20);
        Signal left = signal(simulation, LEFT);
        Signal right = signal(simulation, RIGHT);
        DoubleSummaryStatistics total = IntStream.range(0, left.size())
                .mapToDouble(i -> loadN(left, i) + loadN(right, i))
                .summaryStatistics();
        int strike = IntStream.range(500, 700)
                .filter(i -> loadN(left, i - 1) < 100 && loadN(left, i) >= 100)
                .findFirst()
                .orElseThrow();
        int liftOff = IntStream.range(strike, 900)
                .filter(i -> loadN(left, i + 1) < 100)
                .findFirst()
                .orElseThrow();

        assertThat(total.getMax() / total.getMin()).isLessThan(1.5);
        assertThat(left.column(Channel.PRESSURE, 0)[strike]).isGreaterThan(40);
        assertThat(left.column(Channel.PRESSURE, 7)[strike]).isLessThan(2);
        assertThat(left.column(Channel.PRESSURE, 0)[liftOff]).isLessThan(2);
        assertThat(left.column(Channel.PRESSURE, 7)[liftOff]).isGreaterThan(40);
    }

    private static double loadN(Signal foot, int sample) {
        return IntStream.range(0, 8)
                .mapToDouble(cell -> foot.column(Channel.PRESSURE, cell)[sample])
                .sum();
    }

    @Test
    void impossibleScenariosAreRefused() {
        Stream.<Runnable>of(
                        () -> PLAIN.withSpeedMPerS(Double.NaN),
                        () -> PLAIN.withCourseM(0),
                        () -> PLAIN.withRest(-1, 5),
                        () -> PLAIN.withPacketLoss(1),
                        () -> PLAIN.withSpo2(90, 95),
                        () -> PLAIN.withHeartRate(100, 60),
                        () -> PLAIN.withDisconnect(Placement.WRIST, 1, 1),
                        () -> Simulator.record(PLAIN, 1e9))
                .forEach(call -> assertThatThrownBy(call::run).isInstanceOf(IllegalArgumentException.class));
    }
}
