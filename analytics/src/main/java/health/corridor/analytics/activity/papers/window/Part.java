package health.corridor.analytics.activity.papers.window;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.Locale;

/**
 * One kind of measurement at one place, such as the phone's gyroscope. It is what the papers call a sensor.
 *
 * @param width how many axes or cells it has
 */
public record Part(Placement placement, Channel channel, int width) implements Comparable<Part> {
    private static final Comparator<Part> ORDER =
            Comparator.comparing(Part::placement).thenComparing(Part::channel).thenComparingInt(Part::width);

    /** Whether such a sensor delivers this part. An insole with another number of cells does not. */
    public boolean isIn(Placement place, Layout layout) {
        return place == placement && layout.width(channel) == width;
    }

    /** Its name for people, such as {@code left_foot acceleration}. */
    public String name() {
        return placement.id() + " " + channel.name().toLowerCase(Locale.ROOT)
                + (channel == Channel.PRESSURE ? " (" + width + " cells)" : "");
    }

    @Override
    public int compareTo(Part other) {
        return ORDER.compare(this, other);
    }

    /** Writes the placement, the channel and the width. */
    public void write(DataOutputStream out) throws IOException {
        Bytes.writeText(out, placement.name());
        Bytes.writeText(out, channel.name());
        out.writeInt(width);
    }

    /** Reads what {@link #write} wrote. */
    public static Part read(ByteBuffer in) {
        Placement placement = Placement.valueOf(Bytes.text(in));
        Channel channel = Channel.valueOf(Bytes.text(in));
        int width = in.getInt();
        Layout layout = channel == Channel.PRESSURE ? Layout.of().withPressure(width) : Layout.of(channel);
        Bytes.require(width > 0 && width == layout.width(channel));
        return new Part(placement, channel, width);
    }
}
