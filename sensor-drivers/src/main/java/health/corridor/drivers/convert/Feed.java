package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.text.TextFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one table gives to one placement.
 *
 * @param gravity the feed to add to this one, which then holds nothing but acceleration without gravity
 */
record Feed(
        Placement placement,
        Clock clock,
        List<Part> parts,
        @Nullable Feed gravity) {
    static Layout layout(List<Part> parts) {
        Channel[] fixed = parts.stream()
                .map(Part::channel)
                .filter(channel -> channel != Channel.PRESSURE)
                .toArray(Channel[]::new);
        return Layout.of(fixed)
                .withPressure(parts.stream()
                        .filter(part -> part.channel() == Channel.PRESSURE)
                        .mapToInt(part -> part.group().columns().size())
                        .sum());
    }

    Sheet sheet() {
        return parts.get(0).group().sheet();
    }

    TextFile file() {
        return sheet().file();
    }

    /** The files that the samples come from. */
    String source() {
        return gravity == null || gravity.file().equals(file())
                ? file().name()
                : file().name() + " + " + gravity.file().name();
    }
}
