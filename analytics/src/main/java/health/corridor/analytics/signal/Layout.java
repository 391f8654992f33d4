package health.corridor.analytics.signal;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which columns a sensor delivers. Columns stand in the order of {@link Channel}. Immutable. */
public final class Layout {
    /** The most pressure cells that one sensor may have. */
    public static final int MAX_PRESSURE_CELLS = 256;

    private final int[] widths;

    private Layout(int[] widths) {
        this.widths = widths;
    }

    /** A layout of channels whose width is fixed; add pressure with {@link #withPressure}. */
    public static Layout of(Channel... channels) {
        int[] widths = new int[Channel.values().length];
        for (Channel channel : channels) {
            if (channel == Channel.PRESSURE) {
                throw new IllegalArgumentException("Pressure needs a number of cells: use withPressure");
            }
            widths[channel.ordinal()] = channel == Channel.ORIENTATION ? 4 : 3;
        }
        return new Layout(widths);
    }

    /** This layout with so many pressure cells; 0 removes them. */
    public Layout withPressure(int cells) {
        if (cells < 0 || cells > MAX_PRESSURE_CELLS) {
            throw new IllegalArgumentException("A sensor has 0 to " + MAX_PRESSURE_CELLS + " pressure cells");
        }
        int[] changed = widths.clone();
        changed[Channel.PRESSURE.ordinal()] = cells;
        return new Layout(changed);
    }

    /** Whether the channel is present. */
    public boolean has(Channel channel) {
        return width(channel) > 0;
    }

    /** How many columns the channel has; 0 when it is absent. */
    public int width(Channel channel) {
        return widths[channel.ordinal()];
    }

    /** How many columns there are in all, time not counted. */
    public int columnCount() {
        return Arrays.stream(widths).sum();
    }

    /** The index, among all columns, of one axis or cell of a channel. */
    public int column(Channel channel, int axis) {
        int index = Objects.checkIndex(axis, width(channel));
        for (int earlier = 0; earlier < channel.ordinal(); earlier++) {
            index += widths[earlier];
        }
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layout layout && Arrays.equals(widths, layout.widths);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(widths);
    }

    @Override
    public String toString() {
        return Arrays.stream(Channel.values())
                .filter(this::has)
                .map(channel -> channel + "×" + width(channel))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
