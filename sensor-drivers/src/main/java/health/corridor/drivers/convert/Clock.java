package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.Faults;
import health.corridor.drivers.file.text.Header;
import health.corridor.drivers.file.text.Table;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a table tells the time.
 *
 * @param column none where rows are counted
 * @param stepS what 1 is worth, in a column of numbers or among counted rows
 * @param first the first row's time, where times are text
 * @param firstS the first row's time in seconds
 */
record Clock(
        @Nullable Heading column,
        double stepS,
        @Nullable Stamp first,
        @Nullable ZoneId zone,
        double firstS) {
    /** Names of a time column, the most telling first. */
    private static final List<String> NAMES = List.of(
            "(unix)?epoch?(time)?|unixtime(stamp)?",
            "time|timestamp|datetime|t|ts|zeit|temps|tiempo|tempo|tijd|czas|cas|время|时间|時間",
            "(seconds|time)?elapsed(time|seconds)?|seconds|millis|relativetime");

    private static final double YEAR_2001_S = 1e9;
    private static final double YEAR_2100_S = 4.1e9;

    /** The table's clock; empty when a question about it is open. */
    static Optional<Clock> of(Sheet sheet, Tool tool, Interview interview) {
        Heading column = timeColumn(sheet).orElse(null);
        Header header = sheet.head().header();
        if (column != null
                && sheet.headings().stream()
                                .filter(other -> isAlike(other, column))
                                .count()
                        > 1) {
            interview.ask(Question.COLUMNS, header.fault("more than one column holds the time"));
            return Optional.empty();
        }
        if (column == null) {
            Optional<String> rate = interview.consult(Question.RATE);
            if (rate.isEmpty()) {
                interview.ask(Question.RATE, header.fault("no column is known to hold the time, and no rate is given"));
            }
            return rate.map(hz -> new Clock(null, 1 / Double.parseDouble(hz), null, null, 0));
        }
        if (interview.answers().to(Question.RATE).isPresent()) {
            interview.ask(
                    Question.RATE,
                    header.fault("a rate is given although " + Faults.quote(column.typed())
                            + " holds times; drop the rate, or have that column ignored"));
        }
        try (Table table = sheet.open()) {
            if (!table.next()) {
                throw header.fault("there are no samples below the header");
            }
            String text = table.text(column.index());
            if (text.matches(".*\\d[:/]\\d.*")) {
                Stamp first = TimeReader.stamp(table, column.index());
                Clock unread = new Clock(column, 1, first, interview.zone().orElse(null), 0);
                return Optional.of(new Clock(column, 1, first, unread.zone, new TimeReader(unread).read(table)));
            }
            double number = table.requiredNumber(column.index());
            return interview
                    .unit(Question.TIME_UNIT, writtenUnit(column, tool), sheet, column)
                    .map(unit -> new Clock(column, unit.factor(), null, null, number * unit.factor()));
        }
    }

    static Optional<Heading> timeColumn(Sheet sheet) {
        Stream<Heading> mapped = sheet.headings().stream()
                .filter(heading -> heading.mapped() && heading.words().equals("time"));
        Stream<Heading> named = NAMES.stream().flatMap(name -> sheet.column(name).stream());
        List<Heading> timed = sheet.headings().stream()
                .filter(heading -> !heading.mapped() && heading.unitText().matches("[mn]?s"))
                .toList();
        return Stream.concat(mapped, named)
                .findFirst()
                .or(() -> timed.size() == 1 ? Optional.of(timed.get(0)) : Optional.empty());
    }

    /** Sensors that stand side by side, each with its own times, must not all get the first one's. */
    private static boolean isAlike(Heading other, Heading time) {
        return other.words().equals(time.words())
                && other.mapped() == time.mapped()
                && (time.mapped() || other.unitText().equals(time.unitText()));
    }

    private static Optional<Unit> writtenUnit(Heading column, Tool tool) {
        if (!column.unitText().isEmpty()) {
            return column.unit();
        }
        return column.words().contains("seconds") ? Optional.of(Unit.SECOND) : tool.timeUnit();
    }

    static boolean isEpoch(double seconds) {
        return seconds >= YEAR_2001_S && seconds < YEAR_2100_S;
    }

    /** To the microsecond, which is as fine as a double holds today's seconds. */
    static Instant instant(double epochS) {
        long whole = (long) Math.floor(epochS);
        return Instant.ofEpochSecond(whole, Math.round((epochS - whole) * 1e6) * 1000);
    }

    /** Whether the seconds are counted from 1970 in UTC. */
    boolean isAbsolute() {
        return first == null ? isEpoch(firstS) : first.date() != null && (first.offset() != null || zone != null);
    }

    /** Where the times come from, for the user. */
    String description() {
        return column == null
                ? "the rows, counted at " + Faults.roughly(1 / stepS) + " Hz"
                : Faults.quote(column.typed()) + (first != null ? "" : ", in " + Unit.ofSeconds(stepS));
    }
}
