package health.corridor.clinic.core;

import health.corridor.drivers.source.SampleClock;
import java.time.Clock;
import java.time.OffsetDateTime;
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
}
