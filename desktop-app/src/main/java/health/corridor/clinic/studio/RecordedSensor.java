package health.corridor.clinic.studio;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.file.RecordingMetadata;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One sensor of a stored recording. Component names are the stored format.
 *
 * @param channels all but pressure
 * @param firstS the time of the first sample, before the offset
 * @param lastS the time of the last sample, before the offset
 * @param offsetS what is added to its times to put it on the labels' clock
 */
public record RecordedSensor(
        Placement placement,
        List<Channel> channels,
        int cells,
        long samples,
        int chunks,
        double firstS,
        double lastS,
        double offsetS,
        @Nullable String device,
        @Nullable Double standingLoad,
        List<RecordingMetadata.CellPosition> cellPositions) {
    /** A sensor whose first samples these are, before they are counted. */
    static RecordedSensor startingWith(Signal block, RecordingMetadata known) {
        Placement placement = block.placement();
        OptionalDouble load = known.standingLoad(placement);
        return new RecordedSensor(
                placement,
                Stream.of(Channel.values())
                        .filter(channel ->
                                channel != Channel.PRESSURE && block.layout().has(channel))
                        .toList(),
                block.layout().width(Channel.PRESSURE),
                0,
                0,
                block.timesS()[0],
                block.timesS()[0],
                0,
                known.device(placement).orElse(null),
                load.isPresent() ? load.getAsDouble() : null,
                known.cellPositions(placement));
    }

    /** Its columns. */
    public Layout layout() {
        return Layout.of(channels.toArray(Channel[]::new)).withPressure(cells);
    }

    RecordedSensor plus(Signal chunk) {
        return with(samples + chunk.size(), chunks + 1, chunk.timesS()[chunk.size() - 1], offsetS);
    }

    RecordedSensor offsetBy(double seconds) {
        return with(samples, chunks, lastS, seconds);
    }

    RecordingMetadata describedIn(RecordingMetadata known) {
        RecordingMetadata named = device == null ? known : known.withDevice(placement, device);
        RecordingMetadata loaded = standingLoad == null ? named : named.withStandingLoad(placement, standingLoad);
        return cellPositions.isEmpty() ? loaded : loaded.withCellPositions(placement, cellPositions);
    }

    private RecordedSensor with(long sampleCount, int chunkCount, double untilS, double shiftS) {
        return new RecordedSensor(
                placement,
                channels,
                cells,
                sampleCount,
                chunkCount,
                firstS,
                untilS,
                shiftS,
                device,
                standingLoad,
                cellPositions);
    }
}
