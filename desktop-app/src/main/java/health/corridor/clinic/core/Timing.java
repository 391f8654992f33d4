package health.corridor.clinic.core;

import health.corridor.drivers.source.SampleClock;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.function.DoubleFunction;

/**
 * The clinic's two kinds of time.
 *
 * @param wall dates records, and may jump when the computer's clock is set
 * @param stopwatches makes the monotonic clock that times a test, given its speed
 */
public record Timing(Clock wall, DoubleFunction<SampleClock> stopwatches) {
    /** The computer's own clocks. */
    public static Timing system() {
        return new Timing(Clock.systemDefaultZone(), SampleClock::monotonic);
    }

    /** The local time with its offset. */
    public OffsetDateTime now() {
        return OffsetDateTime.now(wall).truncatedTo(ChronoUnit.MILLIS);
    }

    /**
     * Whether something that has happened is dated more than a day after now, as only a wrong clock can make it. Nothing
     * so dated may pass for the newest.
     */
    public static boolean misdated(OffsetDateTime happened, OffsetDateTime now) {
        return happened.isAfter(now.plusDays(1));
    }

    /** The wall time where a thing was observed. A time in UTC says nothing of the place, so the clinic's zone applies. */
    public OffsetDateTime atPatient(OffsetDateTime observed) {
        return observed.getOffset().equals(ZoneOffset.UTC)
                ? observed.atZoneSameInstant(wall.getZone()).toOffsetDateTime()
                : observed;
    }

    /** The same without its offset. */
    public LocalDateTime local(OffsetDateTime observed) {
        return atPatient(observed).toLocalDateTime();
    }

    /** The patient's local day on which a thing was observed. */
    public LocalDate day(OffsetDateTime observed) {
        return local(observed).toLocalDate();
    }

    /** The time at which something stands when only its day is known. */
    public OffsetDateTime noon(LocalDate day) {
        return day.atTime(LocalTime.NOON).atZone(wall.getZone()).toOffsetDateTime();
    }
}
