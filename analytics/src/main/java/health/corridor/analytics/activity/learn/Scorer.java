package health.corridor.analytics.activity.learn;

import java.io.DataOutputStream;
import java.io.IOException;

/** Gives the chances of classes for a feature vector. Immutable, and safe to share between threads. */
public interface Scorer {
    /** The probability of each class, head after head. */
    float[] predict(float[] features);

    /** The network at the bottom of it. */
    Network network();

    /** Writes the network, and whatever has been added to it. */
    void write(DataOutputStream out) throws IOException;
}
