package health.corridor.clinic.audit;

import health.corridor.testing.TestClinic;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** A wall clock that stands wherever it was last set. */
final class SetClock extends Clock {
    private volatile ZonedDateTime now = TestClinic.TODAY;

    void set(ZonedDateTime time) {
        now = time;
    }

    @Override
    public ZoneId getZone() {
        return now.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.fixed(instant(), zone);
    }

    @Override
    public Instant instant() {
        return now.toInstant();
    }
}
