package health.corridor.analytics.activity.method;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import java.nio.ByteBuffer;

/** A way to learn and recognise activity. Stateless. */
public interface Method {
    /** The name in commands and model files. */
    String name();

    /** Whether the method can learn this track from such a sensor. */
    boolean uses(String track, Placement placement, Layout layout);

    /** A learner for one track. It lives through all the folds of an evaluation, so it may keep each take's features. */
    Learner learner(String track, long seed);

    /**
     * Reads what {@link Learned#write} wrote.
     *
     * @throws IllegalArgumentException when the numbers do not make a sound model
     * @throws java.nio.BufferUnderflowException when the bytes run out
     */
    Learned read(String track, ByteBuffer in);
}
