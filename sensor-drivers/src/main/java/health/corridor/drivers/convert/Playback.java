package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** One pass through the open files of several exports, in time order. */
final class Playback implements AutoCloseable {
    private final List<FeedReader> readers = new ArrayList<>();
    private final List<Merger> mergers = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Opens an export whose first row is to lie at this time. */
    void add(Plan plan, double startS, Map<Placement, Layout> layouts) {
        int first = readers.size();
        for (Feed feed : plan.feeds()) {
            readers.add(new FeedReader(feed, plan.tool(), plan.startingAt(startS), notes::add));
        }
        layouts.forEach((placement, layout) -> {
            List<FeedReader> own = readers.subList(first, readers.size()).stream()
                    .filter(reader -> reader.feed().placement() == placement)
                    .toList();
            if (!own.isEmpty()) {
                mergers.add(new Merger(placement, layout, own));
            }
        });
    }

    /** Hands over the blocks that begin before a time. */
    void playUntil(double endS, Consumer<Signal> consumer) {
        while (!mergers.isEmpty()) {
            Merger earliest = mergers.stream()
                    .min(Comparator.comparingDouble(Merger::nextS))
                    .orElseThrow();
            if (earliest.nextS() >= endS) {
                return;
            }
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Reading was interrupted");
            }
            consumer.accept(earliest.take());
        }
    }

    List<Report.Sensor> sensors() {
        return readers.stream()
                .flatMap(reader -> reader.sensors().stream())
                .sorted(Comparator.comparing(Report.Sensor::placement).thenComparing(Report.Sensor::channel))
                .toList();
    }

    List<String> notes() {
        return notes;
    }

    @Override
    public void close() {
        readers.forEach(FeedReader::close);
    }
}
