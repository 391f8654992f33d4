package health.corridor.clinic.studio;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.drivers.file.RecordingMetadata;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A recording that is being made. It keeps samples until they are saved, so a failed save loses nothing. */
public final class GrowingRecording {
    private final Gate gate;
    private final UUID id;
    private final ChunkWriter chunks;
    private final Queue<Signal> arrived = new ConcurrentLinkedQueue<>();

    GrowingRecording(Gate gate, UUID id, RecordingMetadata metadata) {
        this.gate = gate;
        this.id = id;
        this.chunks = new ChunkWriter(id, metadata);
    }

    /** Its key. */
    public UUID id() {
        return id;
    }

    /** Takes the next samples of a sensor, without waiting for a save. Any thread may call it. */
    public void add(Signal block) {
        arrived.add(block);
    }

    /**
     * Saves the samples so far, and the labels as they now stand.
     *
     * @param last whether the recording has ended
     */
    public synchronized void save(List<LabelSpan> labels, boolean last) {
        for (Signal block = arrived.poll(); block != null; block = arrived.poll()) {
            chunks.add(block);
        }
        chunks.cut();
        List<StudySpan> spans =
                SpanRules.checked(labels.stream().map(StudySpan::of).toList());
        gate.carryOn(Action.RECORD_PARTICIPANT, sql -> {
            RecordingTable.locked(sql, id);
            chunks.write(sql, gate.timing().now());
            SpanTable.replace(sql, RecordingTable.get(sql, id), spans);
            if (last) {
                RecordingTable.setState(sql, id, RecordingState.COMPLETE);
            }
        });
        chunks.saved();
    }
}
