package health.corridor.analytics.gait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import health.corridor.analytics.signal.Interval;
import java.util.List;

/** The walk and the assertions that the gait tests share. */
final class Walks {
    /** 60 steps and 36 m, from 3 s to 33 s of 36. */
    static final Sensors PLAIN = new Walker().stand(3).walk(30).stand(3).record();

    private Walks() {}

    static void assertDistance(WalkAnalysis walk, double metres) {
        assertThat(walk.distanceM()).isPresent();
        assertThat(walk.distanceM().orElseThrow()).isCloseTo(metres, withinPercentage(2));
    }

    static void assertSteps(WalkAnalysis walk, int steps) {
        assertThat(walk.steps()).isPresent();
        assertThat(walk.steps().orElseThrow()).isCloseTo(steps, within(1));
    }

    static void assertOne(List<Interval> intervals, double startS, double endS, double toleranceS) {
        assertThat(intervals).hasSize(1);
        assertThat(intervals.get(0).startS()).isCloseTo(startS, within(toleranceS));
        assertThat(intervals.get(0).endS()).isCloseTo(endS, within(toleranceS));
    }
}
