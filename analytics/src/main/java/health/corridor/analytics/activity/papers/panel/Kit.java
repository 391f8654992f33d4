package health.corridor.analytics.activity.papers.panel;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.papers.fit.Numbers;
import health.corridor.analytics.activity.papers.window.Part;
import health.corridor.analytics.activity.papers.window.Series;
import health.corridor.analytics.activity.papers.window.Window;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parts whose features one classifier takes together, in this order. */
public record Kit(List<Part> parts) {
    static final Comparator<Kit> LARGEST_FIRST = Comparator.comparingInt((Kit kit) -> -kit.parts.size())
            .thenComparing((a, b) -> Arrays.compare(a.parts.toArray(Part[]::new), b.parts.toArray(Part[]::new)));

    static Kit of(Window window) {
        return new Kit(window.features().keySet().stream().sorted().toList());
    }

    /** Whether the window has all the parts. */
    public boolean isIn(Window window) {
        return window.features().keySet().containsAll(parts);
    }

    /** The features of a window that has all the parts. */
    public float[] row(Window window) {
        return parts.size() == 1
                ? Objects.requireNonNull(window.features().get(parts.get(0)))
                : Series.join(parts.stream().map(window.features()::get).toArray(float[][]::new));
    }

    /** The parts' names. */
    public String name() {
        return parts.stream().map(Part::name).collect(Collectors.joining(" + "));
    }

    boolean holds(Kit other) {
        return parts.containsAll(other.parts);
    }

    /** This kit, its parts at each placement, and each accelerometer and set of pressure cells alone. */
    Stream<Kit> withRemainders() {
        List<Kit> kits = new ArrayList<>(List.of(this));
        for (Part part : parts) {
            kits.add(new Kit(parts.stream()
                    .filter(other -> other.placement() == part.placement())
                    .toList()));
            if (part.channel() == Channel.ACCELERATION || part.channel() == Channel.PRESSURE) {
                kits.add(new Kit(List.of(part)));
            }
        }
        return kits.stream();
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(parts.size());
        for (Part part : parts) {
            part.write(out);
        }
    }

    static Kit read(ByteBuffer in) {
        List<Part> parts = new ArrayList<>();
        for (int left = Numbers.below(in, Placement.values().length * Channel.values().length + 1); left > 0; left--) {
            parts.add(Part.read(in));
        }
        Bytes.require(!parts.isEmpty());
        return new Kit(List.copyOf(parts));
    }
}
