package health.corridor.clinic.audit;

import static health.corridor.testing.TestClinic.TODAY;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Timing;
import health.corridor.drivers.source.SampleClock;
import health.corridor.testing.SharedClinic;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ClockWatchTest extends SharedClinic {
    private final SetClock wall = new SetClock();
    private long nanos;
    private ClockWatch watch;

    @BeforeEach
    void beginWithAnOrdinaryDay() {
        records.sql(sql -> {
            sql.execute("DELETE FROM audit_entry");
            sql.execute("DELETE FROM audit_chain");
            records.session.gate().chain().begin(sql);
            return sql;
        });
        assertThat(signIn(TODAY)).isEmpty();
    }

    @Test
    void ordinaryTimeSaysNothing() {
        assertThat(after(Duration.ofMinutes(1), TODAY.minusMinutes(2)))
                .as("a time server's step")
                .isEmpty();
        assertThat(after(Duration.ofMinutes(1), TODAY.withZoneSameInstant(ZoneId.of("America/Lima"))))
                .as("another zone")
                .isEmpty();
        assertThat(after(Duration.ofMinutes(1), TODAY.plusHours(16)))
                .as("a night's sleep")
                .isEmpty();
        assertThat(after(Duration.ofDays(3), TODAY.plusHours(88)))
                .as("three days awake")
                .isEmpty();
        assertThat(signIn(TODAY.plusDays(21))).as("a holiday").isEmpty();
        assertThat(notices()).isZero();
    }

    @Test
    void aClockSetBackIsLoggedOnceAndToldToEveryoneUntilItIsCorrected() {
        assertThat(signIn(TODAY.minusYears(1))).contains("says 14 Mar 2025, 09:30", "record, of 14 Mar 2026, 09:30");
        assertThat(after(Duration.ofMinutes(1), TODAY.minusYears(1).plusMinutes(1)))
                .isEmpty();
        assertThat(signIn(TODAY.minusYears(1).plusHours(3))).contains("before the newest record");

        assertThat(signIn(TODAY.plusHours(4))).isEmpty();
        assertThat(signIn(TODAY.plusHours(5))).isEmpty();
        assertThat(notices()).isOne();
    }

    @Test
    void oneDateInTheFutureIsForgottenAfterADay() {
        assertThat(signIn(TODAY.plusYears(1))).contains("14 Mar 2027, 09:30, long after");
        assertThat(signIn(TODAY.plusYears(1))).isEmpty();
        assertThat(signIn(TODAY.plusHours(1))).contains("before the newest record, of 14 Mar 2027");

        assertThat(signIn(TODAY.plusHours(26))).isEmpty();
        assertThat(notices()).isEqualTo(2);
    }

    @Test
    void aJumpWhileSignedInIsToldOnce() {
        assertThat(after(Duration.ofMinutes(10), TODAY.minusHours(1)))
                .contains("back to 14 Mar 2026, 08:30, from 14 Mar 2026, 09:40");
        assertThat(after(Duration.ofMinutes(1), TODAY.minusMinutes(59))).isEmpty();
        assertThat(after(Duration.ofMinutes(1), TODAY.plusDays(2))).contains("jumped forward to 16 Mar 2026");
        assertThat(after(Duration.ZERO, TODAY.plusDays(2))).isEmpty();
        assertThat(signIn(TODAY.plusDays(2))).isEmpty();
        assertThat(notices()).isEqualTo(2);
    }

    /** Like a real one, it has written its entry before the first look. */
    private String signIn(ZonedDateTime when) {
        wall.set(when);
        Gate gate = records.session.gate(new Timing(wall, SampleClock::monotonic));
        gate.run(Action.UNLOCK, work -> {});
        watch = new ClockWatch(gate, () -> nanos);
        return watch.look().orElse("");
    }

    private String after(Duration passed, ZonedDateTime clockSays) {
        nanos += passed.toNanos();
        wall.set(clockSays);
        return watch.look().orElse("");
    }

    private int notices() {
        return records.sql(sql -> sql.select("SELECT COUNT(*) FROM audit_entry WHERE deed = 'NOTICE_CLOCK'")
                .mapTo(Integer.class)
                .one());
    }
}
