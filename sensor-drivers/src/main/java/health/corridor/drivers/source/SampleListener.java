package health.corridor.drivers.source;

import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;

/** Takes what a {@link SensorSource} delivers, on the source's thread. An exception thrown here fails the source. */
@FunctionalInterface
public interface SampleListener {
    /** The next samples of one placement. */
    void onSignal(Signal block);

    /** The next reading of an oximeter or heart-rate sensor. */
    default void onVitals(Vitals reading) {}

    /** A sensor was connected or lost. A lost one may come back. */
    default void onLink(Placement placement, boolean connected) {}

    /** The source has stopped for good, for the reason given in one sentence for the user. */
    default void onFailure(String sentence) {}
}
