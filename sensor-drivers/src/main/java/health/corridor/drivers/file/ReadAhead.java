package health.corridor.drivers.file;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.file.text.Faults;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Unzips, parses and checks one sensor file on a thread of its own, a bounded way ahead of whoever takes the blocks. */
final class ReadAhead implements AutoCloseable {
    /** The longest block, and so the furthest that one placement can be played ahead of another. */
    private static final double BLOCK_S = 8;

    private static final int CHUNKS_AHEAD = 8;

    /** The blocks of one chunk. No blocks means the end, which a failure may have caused. */
    private record Batch(List<Signal> blocks, @Nullable Throwable failure) {}

    private final Path file;
    private final BlockingQueue<Batch> batches = new ArrayBlockingQueue<>(CHUNKS_AHEAD);
    private final Deque<Signal> blocks = new ArrayDeque<>();
    private final Thread thread;
    private boolean ended;

    ReadAhead(Path file, Placement placement, Layout layout) {
        this.file = file;
        thread = new Thread(() -> produce(placement, layout), "read-" + placement.id());
        thread.setDaemon(true);
        thread.start();
    }

    Path file() {
        return file;
    }

    /** The time of the next block's first sample, waiting for it if need be; infinite at the end of the file. */
    double nextTimeS() {
        if (blocks.isEmpty() && !ended) {
            blocks.addAll(takeBatch());
            ended = blocks.isEmpty();
        }
        return ended ? Double.POSITIVE_INFINITY : blocks.getFirst().timesS()[0];
    }

    /** The block that {@link #nextTimeS()} announced. */
    Signal take() {
        return blocks.removeFirst();
    }

    private List<Signal> takeBatch() {
        try {
            Batch batch = batches.take();
            if (batch.failure() instanceof RuntimeException failure) {
                throw failure;
            }
            if (batch.failure() instanceof Error failure) {
                throw failure;
            }
            return batch.blocks();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Reading was interrupted");
        }
    }

    private void produce(Placement placement, Layout layout) {
        try {
            batches.put(new Batch(List.of(), readAll(placement, layout)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns what ended the reading early, so that it can be thrown on the thread that is waiting. */
    private @Nullable Throwable readAll(Placement placement, Layout layout) throws InterruptedException {
        try (SampleReader reader = SampleReader.open(file, placement)) {
            if (!reader.layout().equals(layout)) {
                return Faults.in(file, "the file has changed since it was opened");
            }
            for (Signal chunk = reader.nextChunk(); chunk.size() > 0; chunk = reader.nextChunk()) {
                batches.put(new Batch(cut(chunk), null));
            }
            return null;
        } catch (RuntimeException | Error e) {
            return e;
        }
    }

    private static List<Signal> cut(Signal chunk) {
        List<Signal> cut = new ArrayList<>();
        int from = 0;
        while (from < chunk.size()) {
            int to = chunk.indexAt(chunk.timesS()[from] + BLOCK_S);
            cut.add(chunk.slice(from, to));
            from = to;
        }
        return cut;
    }

    /** Returns once the file is closed, so that the caller may move or delete it. */
    @Override
    public void close() {
        thread.interrupt();
        // A cancelled caller is interrupted already, and would not wait at all.
        boolean interrupted = Thread.interrupted();
        try {
            thread.join();
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
