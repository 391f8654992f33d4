package health.corridor.drivers.file.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The top of a table of numbers whose column names are not known beforehand.
 *
 * @param header the names as they were typed; the columns' numbers from 1 when the file has none
 * @param titles the lines above the header
 */
public record Head(Header header, List<String> titles, long linesAboveRows) {
    /** Commas come last, because they may be decimal marks. */
    private static final char[] SEPARATORS = {'\t', ';', ','};

    private static final int LINES_SEARCHED = 200;
    private static final Pattern NUMBER_OR_TIME = Pattern.compile("[-+−]?[.,]?\\d[-+−\\d.,:/ etz]*");

    /** Finds the first rows of numbers, and the names above them; empty when there are no such rows. */
    public static Optional<Head> of(TextFile file) {
        List<String> lines = firstLines(file);
        int[] filled = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).chars().anyMatch(Character::isLetterOrDigit))
                .toArray();
        for (int f = 0; f < filled.length; f++) {
            // One line of numbers may be a title, such as a date and a time.
            String following = lines.get(filled[Math.min(f + 1, filled.length - 1)]);
            for (char separator : SEPARATORS) {
                List<String> row = cells(lines.get(filled[f]), separator);
                if (isData(row) && isData(cells(following, separator))) {
                    return Optional.of(above(file, lines.subList(0, filled[f]), separator, row));
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> firstLines(TextFile file) {
        List<String> first = new ArrayList<>();
        try (Lines lines = new Lines(file)) {
            while (first.size() < LINES_SEARCHED && lines.hasNext()) {
                first.add(lines.next());
            }
        }
        return first;
    }

    private static Head above(TextFile file, List<String> lines, char separator, List<String> row) {
        List<List<String>> rows = lines.stream()
                .map(line -> cells(line.startsWith("#") ? line.substring(1) : line, separator))
                .toList();
        int last = lastNames(rows, Math.max(2, filled(row) - 1));
        last = last < 0 ? lastNames(rows, 2) : last;
        if (last < 0) {
            List<String> numbers = IntStream.rangeClosed(1, row.size())
                    .mapToObj(String::valueOf)
                    .toList();
            return new Head(new Header(file.path(), lines.size() + 1L, separator, numbers), lines, lines.size());
        }
        int first = last > 0 && isUnitsBelow(rows.get(last - 1), rows.get(last)) ? last - 1 : last;
        boolean units = first + 1 < rows.size() && isUnitsBelow(rows.get(first), rows.get(first + 1));
        List<String> names = units ? withUnits(rows.get(first), rows.get(first + 1)) : rows.get(first);
        Header header = new Header(file.path(), first + 1L, separator, names);
        return new Head(header, lines.subList(0, first), first + (units ? 2L : 1L));
    }

    private static int lastNames(List<List<String>> rows, long width) {
        int index = rows.size() - 1;
        while (index >= 0 && (filled(rows.get(index)) < width || isData(rows.get(index)))) {
            index--;
        }
        return index;
    }

    /** Three axes share a unit, but not a name. */
    private static boolean isUnitsBelow(List<String> names, List<String> row) {
        return names.size() == row.size()
                && !isData(row)
                && distinct(row) + 2 <= filled(row)
                && distinct(names) > distinct(row);
    }

    private static List<String> withUnits(List<String> names, List<String> units) {
        return IntStream.range(0, names.size())
                .mapToObj(c -> withUnit(names.get(c), units.get(c).replaceAll("[()\\[\\]]", "")))
                .toList();
    }

    private static String withUnit(String name, String unit) {
        boolean nothingNew =
                unit.matches("-?") || name.endsWith(")") || name.endsWith("]") || name.endsWith("_" + unit);
        return nothingNew ? name : name + " (" + unit + ")";
    }

    private static boolean isData(List<String> row) {
        long numbers = row.stream()
                .filter(cell -> NUMBER_OR_TIME.matcher(Cells.plain(cell)).matches())
                .count();
        return numbers >= 2 && 4 * numbers >= distinct(row);
    }

    private static long filled(List<String> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static long distinct(List<String> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).distinct().count();
    }

    private static List<String> cells(String line, char separator) {
        return Cells.split(line, separator).orElse(List.of()).stream()
                .map(String::strip)
                .toList();
    }
}
