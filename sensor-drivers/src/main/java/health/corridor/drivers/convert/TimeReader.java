package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.Table;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** Reads the seconds of one row after another, through midnight and the changes of summer time. */
final class TimeReader {
    private static final double DAY_S = 86_400;
    private static final double HOUR_S = 3600;

    private final Clock clock;
    private long rows;
    private double lastS = Double.NEGATIVE_INFINITY;
    private double daysS;

    TimeReader(Clock clock) {
        this.clock = clock;
    }

    static Stamp stamp(Table table, int column) {
        return Stamp.parse(table.text(column))
                .orElseThrow(() -> table.cellFault(column, "is not a time such as 2026-03-14 09:30:00.250"));
    }

    double read(Table table) {
        Heading column = clock.column();
        if (column == null) {
            return rows++ * clock.stepS();
        }
        if (clock.first() == null) {
            return table.requiredNumber(column.index()) * clock.stepS();
        }
        Stamp stamp = stamp(table, column.index());
        LocalDate date = stamp.date();
        if ((date == null) != (clock.first().date() == null)
                || (stamp.offset() == null) != (clock.first().offset() == null)) {
            throw table.cellFault(column.index(), "is not written as the first row's time is");
        }
        lastS = date == null ? sinceFirstMidnight(stamp) : stamp.wallS() - offsetS(stamp, date);
        return lastS;
    }

    private double sinceFirstMidnight(Stamp stamp) {
        double days = Double.isInfinite(lastS) ? 0 : Math.rint((lastS - daysS - stamp.wallS()) / (1.5 * DAY_S));
        daysS += days * DAY_S;
        return stamp.wallS() + daysS;
    }

    private int offsetS(Stamp stamp, LocalDate date) {
        ZoneOffset written = stamp.offset();
        ZoneId zone = clock.zone();
        if (written != null || zone == null) {
            return written == null ? 0 : written.getTotalSeconds();
        }
        ZonedDateTime moment = date.atTime(stamp.time()).atZone(zone);
        boolean secondTime = moment.toEpochSecond() < lastS - HOUR_S / 4;
        return (secondTime ? moment.withLaterOffsetAtOverlap() : moment)
                .getOffset()
                .getTotalSeconds();
    }
}
