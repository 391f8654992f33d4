package health.corridor.clinic.walktest.live;

import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.walktest.log.WalkEvent;
import java.util.List;

/** Where a running test is saved. */
public interface WalkSink {
    /** Saves a batch for good, or throws. After a failure the same numbers come again, perhaps with more in them. */
    void save(WalkStart start, Batch batch);

    /**
     * What has happened since the last save.
     *
     * @param number counts the batches of a test from 0
     * @param firstEvent how many events were saved before these
     */
    record Batch(int number, int firstEvent, List<WalkEvent> events, List<Signal> samples, double untilS) {}
}
