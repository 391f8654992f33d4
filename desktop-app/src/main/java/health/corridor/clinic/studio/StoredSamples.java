package health.corridor.clinic.studio;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.SampleChunks;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * A stored recording as a stream. It reads a few chunks at a time, each time in a short transaction that asks again
 * whether the recording may be read, so a withdrawal also stops a stream that was opened before it.
 */
final class StoredSamples implements Recording {
    private static final int CHUNKS_A_READ = 32;
    private static final double BLOCK_S = 5;

    private final Gate gate;
    private final Action action;
    private final UUID id;
    private final List<RecordedSensor> sensors;

    StoredSamples(Gate gate, Action action, UUID id, List<RecordedSensor> sensors) {
        this.gate = gate;
        this.action = action;
        this.id = id;
        this.sensors = sensors;
    }

    @Override
    public Map<Placement, Layout> layouts() {
        Map<Placement, Layout> layouts = new EnumMap<>(Placement.class);
        sensors.forEach(sensor -> layouts.put(sensor.placement(), sensor.layout()));
        return Collections.unmodifiableMap(layouts);
    }

    @Override
    public void play(Consumer<Signal> consumer) {
        Queue<Cursor> cursors = new PriorityQueue<>(
                Comparator.comparingDouble(Cursor::nextS).thenComparing(cursor -> cursor.sensor.placement()));
        sensors.stream().map(Cursor::new).forEach(cursors::add);
        while (!cursors.isEmpty()) {
            Cursor earliest = cursors.remove();
            consumer.accept(earliest.take());
            if (earliest.advance()) {
                cursors.add(earliest);
            }
        }
    }

    private Signal read(RecordedSensor sensor, int fromChunk) {
        int toChunk = Math.min(sensor.chunks(), fromChunk + CHUNKS_A_READ);
        List<byte[]> chunks = gate.glance(action, work -> {
            RecordingTable.viewable(work.sql(), id);
            return work.sql()
                    .select(
                            "SELECT samples FROM recording_chunk WHERE recording_id = ? AND placement = ? AND seq >= ? AND seq < ? ORDER BY seq",
                            id,
                            sensor.placement(),
                            fromChunk,
                            toChunk)
                    .mapTo(byte[].class)
                    .list();
        });
        if (chunks.size() != toChunk - fromChunk) {
            throw new Refusal("studio.samplesMissing", Messages.name(sensor.placement()));
        }
        Signal page = SampleChunks.decode(chunks).get(0);
        return sensor.offsetS() == 0 ? page : page.shifted(sensor.offsetS());
    }

    /** How far one sensor has been played. */
    private final class Cursor {
        final RecordedSensor sensor;
        private Signal page;
        private int pageChunk;
        private int next;

        Cursor(RecordedSensor sensor) {
            this.sensor = sensor;
            this.page = read(sensor, 0);
        }

        double nextS() {
            return page.timesS()[next];
        }

        Signal take() {
            int from = next;
            next = Math.max(from + 1, page.indexAt(nextS() + BLOCK_S));
            return page.slice(from, next);
        }

        /** Whether there is more to take. */
        boolean advance() {
            if (next == page.size() && pageChunk + CHUNKS_A_READ < sensor.chunks()) {
                pageChunk += CHUNKS_A_READ;
                page = read(sensor, pageChunk);
                next = 0;
            }
            return next < page.size();
        }
    }
}
