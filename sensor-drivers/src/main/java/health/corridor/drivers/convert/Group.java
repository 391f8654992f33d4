package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Placement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one table that measure one quantity, in the recording format's order.
 *
 * @param side the foot that the headings name, if they do
 * @param name the squeezed words that the headings share or, where they are bare axes, the file's
 */
record Group(Sheet sheet, @Nullable Placement side, Quantity quantity, String name, List<Heading> columns) {
    Group as(Quantity other) {
        return new Group(sheet, side, other, name, columns);
    }

    boolean isMapped() {
        return columns.stream().anyMatch(Heading::mapped);
    }

    boolean isUncalibrated() {
        return name.contains("uncal");
    }

    /** The first column and the file, for a message. */
    String title() {
        return columns.get(0).typed() + " in " + sheet.file().name();
    }
}
