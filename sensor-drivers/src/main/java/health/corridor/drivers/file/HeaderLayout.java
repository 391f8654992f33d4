package health.corridor.drivers.file;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.drivers.file.text.Faults;
import health.corridor.drivers.file.text.Header;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out from a header which channels a sensor file means to have. */
final class HeaderLayout {
    private static final Pattern CELL = Pattern.compile("p(\\d{1,9})");

    /** Ignoring "gyro_x" or "acc_x (g)" as an extra column would silently drop a sensor. */
    private static final Map<Channel, Pattern> NEAR_MISSES = new EnumMap<>(Map.of(
            Channel.ACCELERATION, Pattern.compile("(a|acc|accel|acceleration|accelerometer)[_.]?[xyz]([\\W_].*)?"),
            Channel.ROTATION, Pattern.compile("(g|gyr|gyro|gyroscope)[_.]?[xyz]([\\W_].*)?"),
            Channel.PRESSURE, Pattern.compile("(p|pressure)_?0*1([\\W_].*)?")));

    private HeaderLayout() {}

    /** The layout with every channel of which the header names at least one column. */
    static Layout of(Header header) {
        Channel[] named = Arrays.stream(Channel.values())
                .filter(channel -> channel != Channel.PRESSURE)
                .filter(channel -> !Collections.disjoint(header.names(), ColumnNames.of(Layout.of(channel))))
                .toArray(Channel[]::new);
        Layout layout = Layout.of(named).withPressure(highestCell(header));
        NEAR_MISSES.forEach((channel, pattern) -> {
            if (!layout.has(channel)) {
                refuseNearMiss(header, channel, pattern);
            }
        });
        if (layout.columnCount() == 0) {
            throw header.fault("there is no sensor column, such as acc_x, gyr_x or p1");
        }
        return layout;
    }

    private static int highestCell(Header header) {
        int highest = 0;
        for (String name : header.names()) {
            Matcher cell = CELL.matcher(name);
            if (cell.matches()) {
                if (name.startsWith("p0")) {
                    throw header.fault("pressure cells are named p1, p2 and so on, but there is a column " + name);
                }
                highest = Math.max(highest, Integer.parseInt(cell.group(1)));
            }
        }
        if (highest > Layout.MAX_PRESSURE_CELLS) {
            throw header.fault(
                    "p" + highest + " is past the limit of " + Layout.MAX_PRESSURE_CELLS + " pressure cells");
        }
        return highest;
    }

    private static void refuseNearMiss(Header header, Channel channel, Pattern pattern) {
        for (String name : header.names()) {
            if (pattern.matcher(name).matches()) {
                throw header.fault("the column " + ColumnNames.of(channel, 0) + " is missing, though there is "
                        + Faults.quote(name) + "; use the format's names and units");
            }
        }
    }
}
