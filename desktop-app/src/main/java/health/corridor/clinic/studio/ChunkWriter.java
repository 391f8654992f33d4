package health.corridor.clinic.studio;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.SampleChunks;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.Handle;

/** Gathers one recording's samples into compressed chunks, and keeps count of its sensors. For one thread. */
final class ChunkWriter {
    /** About 128 kB before compression. */
    private static final int CHUNK_VALUES = 32_768;

    private static final int LONGEST_DAYS = 7;

    private final UUID recording;
    private final RecordingMetadata metadata;
    private final Map<Placement, RecordedSensor> sensors = new EnumMap<>(Placement.class);
    private final Map<Placement, Pending> pending = new EnumMap<>(Placement.class);
    private final List<Chunk> unsaved = new ArrayList<>();
    private double firstS = Double.POSITIVE_INFINITY;
    private double lastS = Double.NEGATIVE_INFINITY;

    ChunkWriter(UUID recording, RecordingMetadata metadata) {
        this.recording = recording;
        this.metadata = metadata;
    }

    /** Takes the next samples of one sensor. */
    void add(Signal block) {
        if (block.size() == 0) {
            return;
        }
        Pending waiting = pending.computeIfAbsent(block.placement(), placement -> new Pending(block.layout()));
        double endS = block.timesS()[block.size() - 1];
        if (!waiting.layout.equals(block.layout()) || block.timesS()[0] < waiting.lastS) {
            throw new Refusal(
                    "studio.brokenSamples", Messages.name(block.placement()), Formats.fixed(block.timesS()[0], 2));
        }
        if (Math.max(lastS, endS) - Math.min(firstS, block.timesS()[0]) > TimeUnit.DAYS.toSeconds(LONGEST_DAYS)) {
            throw new Refusal("studio.tooLong", LONGEST_DAYS);
        }
        firstS = Math.min(firstS, block.timesS()[0]);
        lastS = Math.max(lastS, endS);
        waiting.lastS = endS;
        int chunkSize = CHUNK_VALUES / (block.layout().columnCount() + 2);
        for (int from = 0; from < block.size(); ) {
            int to = Math.min(block.size(), from + chunkSize - waiting.size);
            waiting.blocks.add(block.slice(from, to));
            waiting.size += to - from;
            if (waiting.size == chunkSize) {
                cut(waiting);
            }
            from = to;
        }
    }

    /** Makes chunks of all that is waiting, however little. */
    void cut() {
        pending.values().stream().filter(waiting -> waiting.size > 0).forEach(this::cut);
    }

    /** How many chunks await {@link #write}. */
    int unsaved() {
        return unsaved.size();
    }

    /** The time from the first sample to the last; 0 with no sample. */
    double durationS() {
        return Math.max(0, lastS - firstS);
    }

    /** A transaction can commit and still fail in its sync, so this replaces whatever it wrote before. */
    void write(Handle sql, OffsetDateTime now) {
        for (Chunk chunk : unsaved) {
            sql.execute(
                    "DELETE FROM recording_chunk WHERE recording_id = ? AND placement = ? AND seq = ?",
                    recording,
                    chunk.placement,
                    chunk.seq);
            sql.execute(
                    "INSERT INTO recording_chunk VALUES (?, ?, ?, ?)",
                    recording,
                    chunk.placement,
                    chunk.seq,
                    chunk.bytes);
        }
        RecordingTable.setSensors(sql, recording, sensors.values(), now);
    }

    /** The transaction of {@link #write} has returned. */
    void saved() {
        unsaved.clear();
    }

    private void cut(Pending waiting) {
        Signal whole = Signal.join(waiting.blocks);
        RecordedSensor sensor = sensors.getOrDefault(whole.placement(), RecordedSensor.startingWith(whole, metadata));
        unsaved.add(new Chunk(whole.placement(), sensor.chunks(), SampleChunks.encodeQuickly(whole)));
        sensors.put(whole.placement(), sensor.plus(whole));
        waiting.blocks.clear();
        waiting.size = 0;
    }

    private record Chunk(Placement placement, int seq, byte[] bytes) {}

    private static final class Pending {
        final Layout layout;
        final List<Signal> blocks = new ArrayList<>();
        int size;
        double lastS = Double.NEGATIVE_INFINITY;

        Pending(Layout layout) {
            this.layout = layout;
        }
    }
}
