package health.corridor.clinic.walktest.live;

import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.walktest.log.WalkEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Keeps a test's samples until they are saved. A failed save loses nothing: the next one carries it all. */
final class Journal {
    private final WalkStart start;
    private final WalkSink sink;
    private final Queue<Signal> arrived = new ConcurrentLinkedQueue<>();
    private final List<Signal> unsaved = new ArrayList<>();
    private int batches;
    private int savedEvents;
    private double savedUntilS = -1;
    private volatile boolean failing;

    Journal(WalkStart start, WalkSink sink) {
        this.start = start;
        this.sink = sink;
    }

    /** Never waits for a save, so a slow disk cannot hold up the clock or the alarm. */
    void add(Signal block) {
        arrived.add(block);
    }

    synchronized void save(Tally tally) {
        double untilS = tally.elapsedS();
        List<WalkEvent> events = tally.log().events();
        for (Signal block = arrived.poll(); block != null; block = arrived.poll()) {
            unsaved.add(block);
        }
        if (unsaved.isEmpty() && events.size() == savedEvents && untilS == savedUntilS) {
            return;
        }
        try {
            sink.save(
                    start,
                    new WalkSink.Batch(
                            batches,
                            savedEvents,
                            events.subList(savedEvents, events.size()),
                            List.copyOf(unsaved),
                            untilS));
        } catch (RuntimeException e) {
            failing = true;
            throw e;
        }
        failing = false;
        batches++;
        savedEvents = events.size();
        savedUntilS = untilS;
        unsaved.clear();
    }

    boolean failing() {
        return failing;
    }
}
