package health.corridor.analytics.signal;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The samples of several sensors on one clock, delivered as a stream so that any length fits in memory. */
public interface Recording {
    /** The sensors that are present, and their columns. */
    Map<Placement, Layout> layouts();

    /**
     * Hands over every sample, on the calling thread. Each placement's blocks come in time order, and no placement
     * runs more than about 10 s ahead of another. A recording can be played any number of times.
     *
     * @throws BadInputException when the samples turn out to be unusable, possibly after some were delivered
     */
    void play(Consumer<Signal> consumer);

    /** A recording held in memory. Several blocks of one placement must be in time order. */
    static Recording of(List<Signal> signals) {
        return new MemoryRecording(signals);
    }
}
