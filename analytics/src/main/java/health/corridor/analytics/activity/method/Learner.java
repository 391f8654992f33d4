package health.corridor.analytics.activity.method;

import health.corridor.analytics.signal.BadInputException;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Fits models of one method and track. Several threads may call it at once. */
@FunctionalInterface
public interface Learner {
    /**
     * Learns from these takes alone: scaling, balancing and tuning see nothing else. The same takes in the same order
     * give the same bytes on any machine.
     *
     * @param takes each has labels of the track and a sensor that the method uses; together they have two labels or more
     * @param progress hears a share from 0 to 1, at least every second or so, and cancels by throwing
     * @throws BadInputException when the takes hold too little to learn from
     */
    Learned learn(List<Take> takes, DoubleConsumer progress);

    /** Hears of a take that {@link #learn} will be given, and may work on it ahead. Takes are prepared in parallel. */
    default void prepare(Take take) {}
}
