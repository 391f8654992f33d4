package health.corridor.drivers.file;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import java.util.ArrayList;
import java.util.List;

/** The names that the format gives to the columns of a sensor file. */
final class ColumnNames {
    static final String TIME = "time_s";

    private ColumnNames() {}

    /** The name of one axis or cell. */
    static String of(Channel channel, int axis) {
        return switch (channel) {
            case ACCELERATION -> "acc_" + "xyz".charAt(axis);
            case ROTATION -> "gyr_" + "xyz".charAt(axis);
            case PRESSURE -> "p" + (axis + 1);
            case ORIENTATION -> "quat_" + "wxyz".charAt(axis);
            case MAGNETIC_FIELD -> "mag_" + "xyz".charAt(axis);
        };
    }

    /** The names of a layout's columns, in its order. */
    static List<String> of(Layout layout) {
        List<String> names = new ArrayList<>();
        for (Channel channel : Channel.values()) {
            for (int axis = 0; axis < layout.width(channel); axis++) {
                names.add(of(channel, axis));
            }
        }
        return names;
    }
}
