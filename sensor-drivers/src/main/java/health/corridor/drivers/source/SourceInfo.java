package health.corridor.drivers.source;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** What a source is and what it delivers. Immutable. */
public final class SourceInfo {
    private final String name;
    private final Origin origin;
    private final Map<Placement, Layout> layouts = new EnumMap<>(Placement.class);
    private final boolean hasVitals;

    /** Describes a source. */
    public SourceInfo(String name, Origin origin, Map<Placement, Layout> layouts, boolean hasVitals) {
        this.name = name;
        this.origin = origin;
        this.layouts.putAll(layouts);
        this.hasVitals = hasVitals;
    }

    /** A name to show. */
    public String name() {
        return name;
    }

    /** Whether the samples are measured, replayed or computed. */
    public Origin origin() {
        return origin;
    }

    /** The sensors and their columns, in the order of {@link Placement}. */
    public Map<Placement, Layout> layouts() {
        return Collections.unmodifiableMap(layouts);
    }

    /** Whether heart rate or oxygen saturation is delivered. */
    public boolean hasVitals() {
        return hasVitals;
    }

    @Override
    public String toString() {
        return name + " (" + origin + ")";
    }
}
