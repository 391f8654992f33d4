package health.corridor.ui.lock;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.ui.lock.LockViewModel.State;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockViewModelTest {
    private Occasion occasion = Occasion.DESK;
    private long wallMs;
    private long monotonicMs;
    private final LockViewModel model = new LockViewModel(() -> occasion, () -> wallMs, () -> monotonicMs * 1_000_000);

    @BeforeEach
    void lockAfterTwoMinutes() {
        model.lockAfter(Duration.ofMinutes(2));
    }

    @Test
    void itLocksAfterTheIdleTimeThoughTheDateIsSetBackAndOnlyAPasswordOpensIt() {
        assertThat(after(119)).isEqualTo(State.OPEN);
        model.touched();
        wallMs -= 3_600_000;
        assertThat(after(119)).isEqualTo(State.OPEN);
        assertThat(after(1)).isEqualTo(State.LOCKED);
        model.touched();
        assertThat(after(1)).isEqualTo(State.LOCKED);
        model.unlocked();
        assertThat(after(119)).isEqualTo(State.OPEN);
    }

    @ParameterizedTest
    @CsvSource({"DESK, 0, LOCKED", "DESK, 60000, LOCKED", "BEDSIDE, 0, LOCKED", "UNDER_WAY, 0, BEDSIDE"})
    void theFirstTouchAfterASleepFindsItLockedWhetherOrNotTheStopwatchRan(Occasion during, long ranMs, State found) {
        occasion = during;
        wallMs += 60_000;
        monotonicMs += ranMs;
        model.touched();
        assertThat(model.state().get()).isEqualTo(found);
    }

    @Test
    void aWalkStaysInViewFromTheSeatedRestUntilTheRecoveryIsOver() {
        occasion = Occasion.BEDSIDE;
        assertThat(after(600)).isEqualTo(State.BEDSIDE);
        occasion = Occasion.UNDER_WAY;
        model.lockNow();
        assertThat(after(7200)).isEqualTo(State.BEDSIDE);
        occasion = Occasion.BEDSIDE;
        assertThat(after(1199)).isEqualTo(State.BEDSIDE);
        assertThat(after(1)).isEqualTo(State.LOCKED);
    }

    @Test
    void leavingTheBedsideNeedsThePassword() {
        occasion = Occasion.UNDER_WAY;
        assertThat(after(120)).isEqualTo(State.BEDSIDE);
        model.touched();
        occasion = Occasion.DESK;
        model.tick();
        assertThat(model.state().get()).isEqualTo(State.LOCKED);
    }

    private State after(int seconds) {
        for (int i = 0; i < seconds; i++) {
            wallMs += 1000;
            monotonicMs += 1000;
            model.tick();
        }
        return model.state().get();
    }
}
