package health.corridor.drivers.file.text;

import health.corridor.analytics.signal.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A CSV file read row by row. Empty rows are skipped; every fault names the file and the line. */
public final class Table implements AutoCloseable {
    private static final int MAX_LINES_IN_A_ROW = 100;
    /** Ends a table that was copied from Markdown. */
    private static final String CODE_FENCE = "```";

    private final Lines lines;
    private final Header header;
    private final Numbers numbers;
    private List<String> cells = List.of();
    private @Nullable BadInputException doubt;

    private Table(Lines lines, Header header) {
        this.lines = lines;
        this.header = header;
        this.numbers = new Numbers(header.separator());
    }

    /** Opens a file whose header is the first line that names the key column. */
    public static Table open(Path file, String keyColumn) {
        return open(TextFile.of(file), keyColumn);
    }

    /** The same for a file that may lie in an archive. */
    public static Table open(TextFile file, String keyColumn) {
        return open(file, lines -> Header.find(file.path(), lines, keyColumn));
    }

    /** Opens a file whose header has been found before. */
    public static Table open(TextFile file, Head head) {
        return open(file, lines -> {
            while (lines.number() < head.linesAboveRows() && lines.hasNext()) {
                lines.next();
            }
            return head.header();
        });
    }

    private static Table open(TextFile file, Function<Lines, Header> passHeader) {
        Lines lines = new Lines(file);
        try {
            return new Table(lines, passHeader.apply(lines));
        } catch (BadInputException e) {
            try (lines) {
                throw lines.explain(e);
            }
        }
    }

    /** The names of the columns. */
    public Header header() {
        return header;
    }

    /** The line on which the current row ends. */
    public long line() {
        return lines.number();
    }

    /** Moves to the next row; false at the end. */
    public boolean next() {
        while (lines.hasNext()) {
            cells = readCells();
            if (!isBlankFrom(0) && !cells.get(0).equals(CODE_FENCE)) {
                checkWidth();
                return true;
            }
        }
        if (doubt != null && numbers.inDoubt()) {
            throw doubt;
        }
        return false;
    }

    /** A cell of the current row as tidy lower-case text; empty for column -1. */
    public String text(int column) {
        String text = column < 0 || column >= cells.size() ? "" : Cells.plain(cells.get(column));
        if (text.indexOf('\uFFFD') >= 0) {
            throw cellFault(column, "is not UTF-8 text; save the file as CSV UTF-8");
        }
        return text;
    }

    /** A cell of the current row as a finite number; NaN when it is missing, as it is for column -1. */
    public double number(int column) {
        try {
            double value = column < 0 ? Double.NaN : numbers.parse(cells.get(column));
            if (doubt == null && numbers.inDoubt()) {
                doubt = cellFault(column, "has a comma that could mark thousands or decimals; use a decimal point");
            }
            return value;
        } catch (NumberFormatException e) {
            throw cellFault(column, String.valueOf(e.getMessage()));
        }
    }

    /** A cell that must hold a number. */
    public double requiredNumber(int column) {
        double value = number(column);
        if (Double.isNaN(value)) {
            throw fault(header.names().get(column) + " has no value");
        }
        return value;
    }

    /** A complaint about the current row. */
    public BadInputException fault(String cause) {
        return Faults.at(header.file(), line(), cause);
    }

    /** A complaint about one cell of the current row; the cause follows "which". */
    public BadInputException cellFault(int column, String cause) {
        return fault(header.names().get(column) + " holds " + Faults.quote(cells.get(column)) + ", which " + cause);
    }

    /** The deeper cause of a fault when the gzip is damaged; otherwise the fault itself. Reading cannot go on. */
    public BadInputException explain(BadInputException fault) {
        return lines.explain(fault);
    }

    /**
     * Reads the remaining rows as numbers, fast. Each call moves to the next row, and is false at the end.
     *
     * @param keyColumn a column that every row must fill, read to full double precision
     * @param floatColumns further columns, read to at least float precision
     * @param values receives each row, indexed by column
     */
    public BooleanSupplier numberRows(int keyColumn, int[] floatColumns, double[] values) {
        PlainRowParser parser = new PlainRowParser(header, numbers, keyColumn, floatColumns);
        return () -> nextPlainRow(parser, values) || nextGeneralRow(keyColumn, floatColumns, values);
    }

    private boolean nextPlainRow(PlainRowParser parser, double[] values) {
        if (!lines.hasNext()) {
            return false;
        }
        int end = parser.parse(lines.bytes(), lines.position(), values);
        if (end == PlainRowParser.DECLINED || numbers.inDoubt()) {
            return false;
        }
        lines.passLineEndingAt(end);
        return true;
    }

    private boolean nextGeneralRow(int keyColumn, int[] floatColumns, double[] values) {
        if (!next()) {
            return false;
        }
        values[keyColumn] = requiredNumber(keyColumn);
        for (int column : floatColumns) {
            values[column] = number(column);
        }
        return true;
    }

    private List<String> readCells() {
        String row = lines.next();
        long firstLine = line();
        Optional<List<String>> split = Cells.split(row, header.separator());
        while (split.isEmpty()) {
            if (!lines.hasNext() || line() - firstLine >= MAX_LINES_IN_A_ROW) {
                throw Faults.at(header.file(), firstLine, "a quotation mark is never closed");
            }
            row = row + "\n" + lines.next();
            split = Cells.split(row, header.separator());
        }
        return split.get();
    }

    /** Unnamed or empty cells at the right are what a trailing separator leaves, and mean nothing. */
    private void checkWidth() {
        List<String> names = header.names();
        boolean tooFew = cells.size() < names.size()
                && !names.subList(cells.size(), names.size()).stream().allMatch(String::isEmpty);
        if (tooFew || !isBlankFrom(names.size())) {
            String count =
                    cells.size() + (cells.size() == 1 ? " cell" : " cells") + " where the header has " + names.size();
            throw fault(tooFew && !lines.hasNext() ? "the last row is cut off, with " + count : "the row has " + count);
        }
    }

    private boolean isBlankFrom(int column) {
        for (int c = column; c < cells.size(); c++) {
            if (!Cells.plain(cells.get(c)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        lines.close();
    }
}
