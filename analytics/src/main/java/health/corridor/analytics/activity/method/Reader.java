package health.corridor.analytics.activity.method;

import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;

/**
 * Turns one recording's samples into decisions, in bounded memory. The decisions do not depend on how the samples are
 * cut into blocks. A sensor may start late, fall silent or return. One thread drives it.
 */
public interface Reader {
    /** Takes a block, not empty, of a sensor that the model reads. One placement's blocks come in time order. */
    void accept(Signal block);

    /** Says that the clock has reached this time, so that a sensor which has been silent for a second is not waited for. */
    void advanceTo(double timeS);

    /** Decides all that is left. */
    void finish();

    /** Says what a foot carries in quiet standing. */
    default void calibrateStanding(Placement foot, double totalLoad) {}

    /** Says how fast the person travels at this time, by GPS. */
    default void speed(double timeS, double metresPerS) {}
}
