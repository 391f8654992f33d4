package health.corridor.drivers.source;

import health.corridor.analytics.signal.Placement;
import java.util.EnumSet;
import java.util.Set;

/** Reports a sensor's link only when it changes. Every link begins down. */
final class Links {
    private final Set<Placement> up = EnumSet.noneOf(Placement.class);

    void set(Placement placement, boolean connected, SampleListener listener) {
        if (connected ? up.add(placement) : up.remove(placement)) {
            listener.onLink(placement, connected);
        }
    }
}
