package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

/**
 * What a conversion read.
 *
 * @param startedAt when the recording's time was 0
 * @param notes sentences on what was left out, changed or assumed
 * @param warnings sentences on sensors that could not be aligned with the others
 */
public record Report(
        List<Sensor> sensors, Optional<OffsetDateTime> startedAt, List<String> notes, List<String> warnings) {
    /**
     * One channel of one placement.
     *
     * @param source the names of its files
     * @param unit the unit that it had there; empty when none was named
     * @param rateHz the samples a second, outside gaps
     * @param gaps how often more than half a second passed without a sample
     */
    public record Sensor(
            Placement placement,
            Channel channel,
            String source,
            String unit,
            long samples,
            double rateHz,
            double firstS,
            double lastS,
            int gaps) {}
}
