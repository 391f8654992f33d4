package health.corridor.clinic.models.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.testing.Shaken;
import java.util.List;
import org.junit.jupiter.api.Test;

class RulesTest {
    private static LabelSpan span(double startS, double endS, String label) {
        return new LabelSpan(startS, endS, ActivitySpan.LEGS, label, "person");
    }

    @Test
    void aGainMustStandOutFromTheSpreadOverPeople() {
        Gain clear = Gain.of(0.1, 0.12, 0.14);

        assertThat(clear.low())
                .as("t is 4.303 for three people")
                .isCloseTo(0.12 - 4.303 * 0.02 / Math.sqrt(3), within(1e-4));
        assertThat(clear.beyondNoise()).isTrue();
        assertThat(Gain.of(0.5, 0.0, 0.01).beyondNoise())
                .as("one person's gain")
                .isFalse();
        assertThat(Gain.of(0.002, 0.002, 0.002).beyondNoise())
                .as("sure, but tiny")
                .isFalse();
    }

    @Test
    void onlyTheStretchesThatChangedAreNew() {
        List<LabelSpan> before = List.of(span(0, 60, "walking"), span(60, 90, "sitting"));
        List<LabelSpan> now = List.of(span(0, 30, "walking"), span(30, 70, "walking"), span(70, 100, "sitting"));

        assertThat(Spans.added(now, before)).containsExactly(span(60, 70, "walking"), span(90, 100, "sitting"));
        assertThat(Spans.disputedS(now, before)).isEqualTo(10);
    }

    @Test
    void aLabelThatTheSignalBeliesIsContradictory() {
        List<Signal> foot = List.of(Shaken.signal(Placement.LEFT_FOOT, 1, 20, 0.02, 8));

        assertThat(SpanCheck.of(span(0, 20, "walking"), foot)).contains(Flaw.CONTRADICTORY);
        assertThat(SpanCheck.of(span(20, 40, "sitting"), foot)).contains(Flaw.CONTRADICTORY);
        assertThat(SpanCheck.of(span(0, 23, "sitting"), foot)).isEmpty();
        assertThat(SpanCheck.of(span(17, 40, "walking"), foot)).isEmpty();
    }
}
