package health.corridor.analytics.activity.papers.window;

import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Cuts several parts into windows, and hands each on, in order, once no sensor can add to it. */
public final class Windows {
    private static final double SILENCE_S = 1;

    /** Without a clock, a sensor is given up when so many windows wait for it. */
    private static final int MOST_WAITING = 3600;

    private final Windowing windowing;
    private final Consumer<Window> out;
    private final List<Trace> traces;
    private final Map<Placement, Double> heardS = new EnumMap<>(Placement.class);
    private final TreeMap<Long, Window> waiting = new TreeMap<>();
    private double clockS = Double.NEGATIVE_INFINITY;
    private long closed = Long.MIN_VALUE;

    Windows(Windowing windowing, Collection<Part> parts, Consumer<Window> out) {
        this.windowing = windowing;
        this.out = out;
        traces = parts.stream()
                .map(part -> new Trace(part, windowing, window -> waiting.merge(window.index(), window, Window::with)))
                .toList();
        parts.forEach(part -> heardS.put(part.placement(), Double.NEGATIVE_INFINITY));
    }

    /** All the windows of whole signals. */
    public static List<Window> of(Windowing windowing, Collection<Part> parts, List<Signal> signals) {
        List<Window> all = new ArrayList<>();
        Windows windows = new Windows(windowing, parts, all::add);
        signals.stream().filter(signal -> signal.size() > 0).forEach(windows::cut);
        windows.finish();
        return all;
    }

    void accept(Signal block) {
        cut(block);
        release();
        while (waiting.size() > MOST_WAITING) {
            closeThrough(waiting.firstKey());
        }
    }

    void advanceTo(double timeS) {
        clockS = Math.max(clockS, timeS);
        release();
    }

    void finish() {
        closeThrough(Long.MAX_VALUE - 1);
    }

    /** The last window about which nothing more will be said. */
    long closed() {
        return closed;
    }

    private void cut(Signal block) {
        for (Trace trace : traces) {
            if (trace.part().placement() == block.placement()) {
                trace.accept(block);
            }
        }
        heardS.computeIfPresent(
                block.placement(), (placement, lastS) -> Math.max(lastS, block.timesS()[block.size() - 1]));
    }

    private void release() {
        double settledS = Double.POSITIVE_INFINITY;
        for (double lastS : heardS.values()) {
            settledS = Math.min(settledS, clockS - lastS >= SILENCE_S ? clockS : lastS);
        }
        if (Double.isFinite(settledS)) {
            closeThrough(windowing.endedBy(settledS));
        }
    }

    private void closeThrough(long index) {
        closed = Math.max(closed, index);
        traces.forEach(trace -> trace.closeThrough(index));
        while (!waiting.isEmpty() && waiting.firstKey() <= index) {
            out.accept(waiting.pollFirstEntry().getValue());
        }
    }
}
