package health.corridor.drivers.file;

import health.corridor.analytics.signal.Placement;
import java.time.OffsetDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What is known about a recording besides its samples. Every part is optional. Immutable. */
public final class RecordingMetadata {
    /** The newest version of the recording format that this code reads, and the one that it writes. */
    public static final int FORMAT_VERSION = 1;

    private static final RecordingMetadata EMPTY = new RecordingMetadata(null, false, Map.of(), Map.of(), Map.of());

    private final @Nullable OffsetDateTime startedAt;
    private final boolean simulated;
    private final Map<Placement, String> devices;
    private final Map<Placement, List<CellPosition>> cellPositions;
    private final Map<Placement, Double> standingLoads;

    /**
     * Where a pressure cell lies in its insole, as shares of the insole's size.
     *
     * @param across 0 at the inner edge to 1 at the outer edge
     * @param along 0 at the heel to 1 at the toe
     */
    public record CellPosition(double across, double along) {
        /** Refuses a position outside the insole. */
        public CellPosition {
            if (!(across >= 0 && across <= 1 && along >= 0 && along <= 1)) {
                throw new IllegalArgumentException("A cell position is two shares from 0 to 1");
            }
        }
    }

    private RecordingMetadata(
            @Nullable OffsetDateTime startedAt,
            boolean simulated,
            Map<Placement, String> devices,
            Map<Placement, List<CellPosition>> cellPositions,
            Map<Placement, Double> standingLoads) {
        this.startedAt = startedAt;
        this.simulated = simulated;
        this.devices = devices;
        this.cellPositions = cellPositions;
        this.standingLoads = standingLoads;
    }

    /** Nothing known, and not simulated. */
    public static RecordingMetadata empty() {
        return EMPTY;
    }

    /** The date and time at which {@code time_s} was 0. */
    public Optional<OffsetDateTime> startedAt() {
        return Optional.ofNullable(startedAt);
    }

    /** Whether the samples were computed rather than measured. */
    public boolean simulated() {
        return simulated;
    }

    /** The name of the device at a placement. */
    public Optional<String> device(Placement placement) {
        return Optional.ofNullable(devices.get(placement));
    }

    /** The positions of the cells from {@code p1} on; empty when they are not known. */
    public List<CellPosition> cellPositions(Placement placement) {
        return cellPositions.getOrDefault(placement, List.of());
    }

    /** The sum of an insole's cells while its wearer stands on both feet, in the unit of the cells. */
    public OptionalDouble standingLoad(Placement placement) {
        Double load = standingLoads.get(placement);
        return load == null ? OptionalDouble.empty() : OptionalDouble.of(load);
    }

    /** A copy with this start. */
    public RecordingMetadata withStartedAt(OffsetDateTime start) {
        return new RecordingMetadata(start, simulated, devices, cellPositions, standingLoads);
    }

    /** A copy marked as simulated, or as measured. */
    public RecordingMetadata withSimulated(boolean computed) {
        return new RecordingMetadata(startedAt, computed, devices, cellPositions, standingLoads);
    }

    /** A copy with the name of one device. */
    public RecordingMetadata withDevice(Placement placement, String name) {
        return new RecordingMetadata(
                startedAt, simulated, with(devices, placement, name), cellPositions, standingLoads);
    }

    /** A copy with the cell positions of one insole, of which there must be at least one. */
    public RecordingMetadata withCellPositions(Placement placement, List<CellPosition> positions) {
        if (positions.isEmpty()) {
            throw new IllegalArgumentException("Cell positions need at least one cell");
        }
        return new RecordingMetadata(
                startedAt, simulated, devices, with(cellPositions, placement, List.copyOf(positions)), standingLoads);
    }

    /** A copy with the standing load of one insole, which must be above 0. */
    public RecordingMetadata withStandingLoad(Placement placement, double load) {
        if (!(load > 0 && Double.isFinite(load))) {
            throw new IllegalArgumentException("A standing load is a finite number above 0");
        }
        return new RecordingMetadata(
                startedAt, simulated, devices, cellPositions, with(standingLoads, placement, load));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RecordingMetadata metadata && parts().equals(metadata.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "RecordingMetadata" + parts();
    }

    private List<Object> parts() {
        return List.of(startedAt(), simulated, devices, cellPositions, standingLoads);
    }

    private static <T> Map<Placement, T> with(Map<Placement, T> map, Placement placement, T value) {
        Map<Placement, T> copy = new EnumMap<>(Placement.class);
        copy.putAll(map);
        copy.put(placement, value);
        return copy;
    }
}
