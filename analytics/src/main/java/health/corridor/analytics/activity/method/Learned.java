package health.corridor.analytics.activity.method;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a method has learned. Immutable, and safe to share between threads. */
public interface Learned {
    /** The placements that it was trained on. */
    Set<Placement> placements();

    /** Whether it can make something of such a sensor. */
    boolean reads(Placement placement, Layout layout);

    /** The labels that it can give, besides {@code unknown}. */
    List<String> labels();

    /** A reader for one recording. A live one decides from earlier samples alone. */
    Reader reader(boolean live, Sink sink);

    /** Writes numbers and text, from which {@link Method#read} makes the same model. */
    void write(DataOutputStream out) throws IOException;

    /** Relatives to be scored beside this model, by name and in order, such as a vote among fewer sensors. */
    default Map<String, Learned> variants() {
        return Map.of();
    }

    /** Sentences for the model's card, such as the parameters that tuning chose. */
    default List<String> notes() {
        return List.of();
    }
}
