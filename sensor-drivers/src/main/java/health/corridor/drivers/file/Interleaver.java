package health.corridor.drivers.file;

import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.file.text.Faults;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Merges the blocks of several sensor files into time order, and refuses files that share no time. */
final class Interleaver {
    /** A sensor may take over from another after a short break; after a longer one, the clocks differ. */
    private static final double MAX_HANDOVER_S = 10;

    private Interleaver() {}

    static void play(List<ReadAhead> files, Consumer<Signal> consumer) {
        Set<ReadAhead> started = new HashSet<>();
        double playedUntilS = Double.NEGATIVE_INFINITY;
        for (ReadAhead next = earliest(files); next != null; next = earliest(files)) {
            if (!started.contains(next)) {
                checkSharedClock(next, started, playedUntilS);
                started.add(next);
            }
            Signal block = next.take();
            playedUntilS = Math.max(playedUntilS, block.timesS()[block.size() - 1]);
            consumer.accept(block);
        }
    }

    private static @Nullable ReadAhead earliest(List<ReadAhead> files) {
        ReadAhead earliest = null;
        double earliestS = Double.POSITIVE_INFINITY;
        for (ReadAhead file : files) {
            if (file.nextTimeS() < earliestS) {
                earliest = file;
                earliestS = file.nextTimeS();
            }
        }
        return earliest;
    }

    private static void checkSharedClock(ReadAhead late, Set<ReadAhead> started, double playedUntilS) {
        boolean allOver = !started.isEmpty() && started.stream().allMatch(file -> Double.isInfinite(file.nextTimeS()));
        if (allOver && late.nextTimeS() > playedUntilS + MAX_HANDOVER_S) {
            String others = started.stream()
                    .map(file -> String.valueOf(file.file().getFileName()))
                    .sorted()
                    .collect(Collectors.joining(" and "));
            throw Faults.in(
                    late.file(),
                    "time_s starts at " + Faults.exactly(late.nextTimeS()) + ", after the end of " + others + " at "
                            + Faults.exactly(playedUntilS) + ", so the files do not share a clock");
        }
    }
}
