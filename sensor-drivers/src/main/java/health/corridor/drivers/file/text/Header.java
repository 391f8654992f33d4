package health.corridor.drivers.file.text;

import health.corridor.analytics.signal.BadInputException;
import java.nio.file.Path;
import java.util.List;

/**
 * The row that names a table's columns.
 *
 * @param names the columns as {@link Cells#name} spells them
 */
public record Header(Path file, long line, char separator, List<String> names) {
    private static final char[] SEPARATORS = {',', ';', '\t'};
    private static final int MAX_TITLE_LINES = 100;

    /** Skips titles and export notes down to the first line of several cells that names the key column. */
    static Header find(Path file, Lines lines, String keyColumn) {
        Header widest = null;
        while (lines.number() <= MAX_TITLE_LINES && lines.hasNext()) {
            String line = lines.next();
            for (char separator : SEPARATORS) {
                List<String> cells = line.isBlank() ? List.of() : cellsOf(line, separator);
                Header header = new Header(file, lines.number(), separator, cells);
                if (cells.size() > 1 && cells.contains(keyColumn)) {
                    return header;
                }
                if (cells.size() > (widest == null ? 0 : widest.names.size())) {
                    widest = header;
                }
            }
        }
        if (widest == null) {
            throw Faults.in(file, "the file is empty");
        }
        throw widest.names.contains(keyColumn)
                ? widest.fault("there is no column but " + keyColumn)
                : widest.missing(keyColumn);
    }

    /** The index of a column, or -1. A name that stands twice is refused. */
    public int indexOf(String name) {
        int index = names.indexOf(name);
        if (index != names.lastIndexOf(name)) {
            throw fault("the column " + name + " stands twice");
        }
        return index;
    }

    /** The index of a column that must be there. */
    public int require(String name) {
        int index = indexOf(name);
        if (index < 0) {
            throw missing(name);
        }
        return index;
    }

    /** A complaint about this row. */
    public BadInputException fault(String cause) {
        return Faults.at(file, line, cause);
    }

    private BadInputException missing(String name) {
        return fault("the column " + name + " is missing from the header " + Faults.quote(String.join(",", names)));
    }

    /** A leading # is how NumPy marks its header. */
    private static List<String> cellsOf(String line, char separator) {
        return Cells.split(line.startsWith("#") ? line.substring(1) : line, separator).orElse(List.of()).stream()
                .map(Cells::name)
                .toList();
    }
}
