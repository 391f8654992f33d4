package health.corridor.drivers.source;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;

/**
 * A whole recording in memory, timed from its first sample, so that a replay restarts at once and no disk can fail it
 * during a test.
 *
 * @param durationS the time of the last sample
 */
record Tape(List<Signal> signals, List<Vitals> vitals, double durationS) {
    /** About 100 MB: two and a half hours of two insoles with 14 columns at 100 Hz. */
    private static final long MAX_VALUES = 28_000_000;

    /** An oximeter is often started a little before the other sensors, and read through the recovery. */
    private static final double VITALS_MARGIN_S = 600;

    static Tape of(String name, Recording recording, List<Vitals> vitals) {
        List<Signal> signals = load(name, recording);
        List<Vitals> sorted = vitals.stream()
                .sorted(Comparator.comparingDouble(Vitals::timeS))
                .toList();
        DoubleStream times = signals.isEmpty()
                ? sorted.stream().mapToDouble(Vitals::timeS)
                : signals.stream().flatMapToDouble(s -> DoubleStream.of(s.timesS()[0], s.timesS()[s.size() - 1]));
        DoubleSummaryStatistics span = times.summaryStatistics();
        if (span.getCount() == 0) {
            throw new BadInputException(name + ": there are no samples to replay.");
        }
        checkSharedClock(name, sorted, span);
        double firstS = span.getMin();
        return new Tape(
                signals.stream().map(signal -> signal.shifted(-firstS)).toList(),
                sorted.stream()
                        .filter(v -> v.timeS() >= firstS)
                        .map(v -> shifted(v, -firstS))
                        .toList(),
                span.getMax() - firstS);
    }

    static Vitals shifted(Vitals reading, double offsetS) {
        return new Vitals(reading.timeS() + offsetS, reading.heartRateBpm(), reading.spo2Percent(), reading.doubtful());
    }

    private static List<Signal> load(String name, Recording recording) {
        Map<Placement, List<Signal>> blocks = new EnumMap<>(Placement.class);
        AtomicLong values = new AtomicLong();
        recording.play(block -> {
            if (values.addAndGet((long) block.size() * (block.layout().columnCount() + 1)) > MAX_VALUES) {
                throw new BadInputException(name + ": the recording is too long to replay; the limit is "
                        + MAX_VALUES / 1_000_000 + " million values, over two hours of two insoles.");
            }
            if (block.size() > 0) {
                blocks.computeIfAbsent(block.placement(), p -> new ArrayList<>())
                        .add(block);
            }
        });
        return blocks.values().stream().map(Signal::join).toList();
    }

    private static void checkSharedClock(String name, List<Vitals> vitals, DoubleSummaryStatistics span) {
        long near = vitals.stream()
                .filter(v -> v.timeS() > span.getMin() - VITALS_MARGIN_S && v.timeS() < span.getMax() + VITALS_MARGIN_S)
                .count();
        if (near * 10 < vitals.size()) {
            throw new BadInputException(name + ": the vitals lie far outside the samples, so their time_s is not in"
                    + " seconds or not on the same clock.");
        }
    }
}
