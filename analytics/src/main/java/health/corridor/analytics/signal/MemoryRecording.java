package health.corridor.analytics.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Whole signals, played in interleaved blocks as a file would be. */
final class MemoryRecording implements Recording {
    private static final double BLOCK_S = 2;

    private final List<Signal> signals;

    MemoryRecording(List<Signal> blocks) {
        Map<Placement, List<Signal>> byPlacement = new EnumMap<>(Placement.class);
        for (Signal block : blocks) {
            byPlacement
                    .computeIfAbsent(block.placement(), p -> new ArrayList<>())
                    .add(block);
        }
        signals = byPlacement.values().stream().map(Signal::join).toList();
    }

    @Override
    public Map<Placement, Layout> layouts() {
        Map<Placement, Layout> layouts = new EnumMap<>(Placement.class);
        signals.forEach(signal -> layouts.put(signal.placement(), signal.layout()));
        return Collections.unmodifiableMap(layouts);
    }

    @Override
    public void play(Consumer<Signal> consumer) {
        int[] next = new int[signals.size()];
        for (int s = earliest(next); s >= 0; s = earliest(next)) {
            Signal signal = signals.get(s);
            int end = Math.max(next[s] + 1, signal.indexAt(signal.timesS()[next[s]] + BLOCK_S));
            consumer.accept(signal.slice(next[s], end));
            next[s] = end;
        }
    }

    /** The signal whose next sample is the earliest, or -1 when all are played out. */
    private int earliest(int[] next) {
        int earliest = -1;
        double earliestS = Double.POSITIVE_INFINITY;
        for (int s = 0; s < next.length; s++) {
            double[] timesS = signals.get(s).timesS();
            if (next[s] < timesS.length && timesS[next[s]] < earliestS) {
                earliest = s;
                earliestS = timesS[next[s]];
            }
        }
        return earliest;
    }
}
