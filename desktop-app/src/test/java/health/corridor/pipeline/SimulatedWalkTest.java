package health.corridor.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import health.corridor.analytics.activity.ActivityClassifier;
import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.gait.WalkAnalyser;
import health.corridor.analytics.gait.WalkAnalysis;
import health.corridor.analytics.gait.WalkOptions;
import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulation;
import health.corridor.drivers.source.Simulator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real analysis finds what the simulator did. This shows that the two fit together, not that either is accurate. */
class SimulatedWalkTest {
    private static final double DURATION_S = 180;
    private static final Interval REST = new Interval(80, 105);

    private static Scenario resting(long seed, double speedMPerS) {
        return Scenario.seeded(seed).withSpeedMPerS(speedMPerS).withRest(REST.startS(), REST.durationS());
    }

    private static WalkAnalysis analyse(Simulation simulation) {
        WalkAnalyser analyser = new WalkAnalyser(WalkOptions.none());
        simulation.recording().play(analyser::accept);
        return analyser.finish();
    }

    private static void assertNear(Interval found, Interval expected, double toleranceS) {
        assertThat(found.startS()).isCloseTo(expected.startS(), within(toleranceS));
        assertThat(found.endS()).isCloseTo(expected.endS(), within(toleranceS));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.3, 10, 100",
        "2, 0.5, 30, 100",
        "3, 0.8, 20, 50",
        "4, 1.2, 30, 100",
        "5, 1.5, 30, 200",
        "6, 1.9, 30, 100"
    })
    void recoversDistanceRestsAndTurns(long seed, double speedMPerS, double courseM, double rateHz) {
        Simulation simulation =
                Simulator.record(resting(seed, speedMPerS).withCourseM(courseM).withRateHz(rateHz), DURATION_S);

        WalkAnalysis walk = analyse(simulation);

        double trueM = simulation.walkedM(DURATION_S);
        // The stride that the end of the recording cuts cannot be measured.
        assertThat(walk.distanceM().orElseThrow())
                .isCloseTo(trueM, within(0.01 * trueM + walk.strideLengthM().orElseThrow()));
        assertThat(walk.rests()).singleElement().satisfies(rest -> assertNear(rest, REST, 2));
        assertThat(walk.gaps()).isEmpty();
        assertThat(walk.turns()).hasSameSizeAs(simulation.lengthEndsS());
        for (int i = 0; i < walk.turns().size(); i++) {
            assertThat(simulation.lengthEndsS().get(i))
                    .isBetween(walk.turns().get(i).startS(), walk.turns().get(i).endS());
        }
    }

    @Test
    void findsEachDisconnectAndKeepsTheDistance() {
        Scenario scenario = Scenario.seeded(1)
                .withDisconnect(Placement.LEFT_FOOT, 30, 15)
                .withDisconnect(Placement.RIGHT_FOOT, 41, 4);
        Simulation simulation = Simulator.record(scenario, DURATION_S);

        WalkAnalysis walk = analyse(simulation);

        assertThat(walk.gaps(Placement.LEFT_FOOT))
                .singleElement()
                .satisfies(gap -> assertNear(gap, new Interval(30, 45), 0.1));
        assertThat(walk.gaps(Placement.RIGHT_FOOT))
                .singleElement()
                .satisfies(gap -> assertNear(gap, new Interval(41, 45), 0.1));
        assertThat(walk.rests()).isEmpty();
        assertThat(walk.distanceM().orElseThrow()).isCloseTo(simulation.walkedM(DURATION_S), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.05, 0.1})
    void keepsTheDistanceThroughLostPackets(double share) {
        Simulation simulation = Simulator.record(resting(1, 1.2).withPacketLoss(share), DURATION_S);

        WalkAnalysis walk = analyse(simulation);

        assertThat(walk.distanceM().orElseThrow()).isCloseTo(simulation.walkedM(DURATION_S), withinPercentage(3));
        assertThat(walk.rests()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5, 0.8, 1.0, 1.2, 1.5, 1.9})
    void theShippedModelShowsWalkingAndThenStandingInTheRest(double speedMPerS) {
        ActivityClassifier classifier = ActivityClassifier.live(ActivityModel.shipped());
        Simulator.record(resting(1, speedMPerS), DURATION_S).recording().play(classifier::accept);

        List<ActivitySpan> spans = classifier.finish();

        assertThat(share(spans, "walking", new Interval(4, REST.startS()))).isGreaterThan(0.95);
        assertThat(share(spans, "standing", new Interval(REST.startS() + 4, REST.endS())))
                .isGreaterThan(0.95);
        assertThat(share(spans, "walking", new Interval(REST.endS() + 4, DURATION_S)))
                .isGreaterThan(0.95);
    }

    private static double share(List<ActivitySpan> spans, String label, Interval during) {
        return spans.stream()
                        .filter(span -> span.label().equals(label))
                        .mapToDouble(span -> during.overlapS(new Interval(span.startS(), span.endS())))
                        .sum()
                / during.durationS();
    }
}
