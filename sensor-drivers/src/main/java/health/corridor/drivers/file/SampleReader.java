package health.corridor.drivers.file;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.file.check.SampleChecks;
import health.corridor.drivers.file.text.Faults;
import health.corridor.drivers.file.text.Header;
import health.corridor.drivers.file.text.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Reads and checks one sensor file, a chunk of rows at a time. */
final class SampleReader implements AutoCloseable {
    private static final int CHUNK_ROWS = 4096;
    /** Past anything that a sensor reports in any unit, even a broken one. */
    private static final double ABSURD = 1e15;
    /** In fewer rows, an axis can be empty by chance. */
    private static final int ROWS_TO_CALL_EMPTY = 100;

    private final Table table;
    private final Placement placement;
    private final Layout layout;
    private final int timeColumn;
    private final int[] fileColumns;
    private final double[] row;
    private final BooleanSupplier nextRow;
    private final SampleChecks checks;
    private final long[] lines = new long[CHUNK_ROWS];
    private final boolean[] hasValues;
    private double lastTimeS = Double.NEGATIVE_INFINITY;
    private long rows;
    private boolean ended;

    private SampleReader(Table table, Placement placement) {
        Header header = table.header();
        this.table = table;
        this.placement = placement;
        layout = HeaderLayout.of(header);
        timeColumn = header.require(ColumnNames.TIME);
        fileColumns = ColumnNames.of(layout).stream().mapToInt(header::require).toArray();
        row = new double[header.names().size()];
        nextRow = table.numberRows(timeColumn, fileColumns, row);
        checks = new SampleChecks(header.file(), layout);
        hasValues = new boolean[fileColumns.length];
    }

    /** Opens the file and reads its header. */
    static SampleReader open(Path file, Placement placement) {
        Table table = Table.open(file, ColumnNames.TIME);
        try {
            return new SampleReader(table, placement);
        } catch (BadInputException e) {
            try (table) {
                throw table.explain(e);
            }
        }
    }

    Layout layout() {
        return layout;
    }

    /** The next samples; none at the end of the file. */
    Signal nextChunk() {
        try {
            Signal chunk = readChunk();
            if (chunk.size() > 0) {
                checks.accept(chunk, lines);
                noteValues(chunk);
            }
            if (ended) {
                finish();
            }
            return chunk;
        } catch (BadInputException e) {
            throw table.explain(e);
        }
    }

    private Signal readChunk() {
        int capacity = ended ? 0 : CHUNK_ROWS;
        double[] timesS = new double[capacity];
        float[][] columns = new float[fileColumns.length][capacity];
        int size = 0;
        while (size < capacity && nextRow.getAsBoolean()) {
            store(size++, timesS, columns);
        }
        rows += size;
        ended = size < CHUNK_ROWS;
        Arrays.fill(timesS, size, capacity, size == 0 ? 0 : lastTimeS);
        return new Signal(placement, layout, timesS, columns).slice(0, size);
    }

    private void store(int index, double[] timesS, float[][] columns) {
        double timeS = row[timeColumn];
        if (timeS < lastTimeS) {
            throw table.fault(Faults.backwards(lastTimeS, timeS));
        }
        lastTimeS = timeS;
        timesS[index] = timeS;
        lines[index] = table.line();
        for (int c = 0; c < columns.length; c++) {
            double value = row[fileColumns[c]];
            if (Math.abs(value) > ABSURD) {
                throw table.fault(ColumnNames.of(layout).get(c) + " is " + value + ", which no sensor can measure");
            }
            columns[c][index] = (float) value;
        }
    }

    private void noteValues(Signal chunk) {
        for (int c = 0; c < hasValues.length; c++) {
            float[] column = chunk.column(c);
            for (int i = 0; i < column.length && !hasValues[c]; i++) {
                hasValues[c] = !Float.isNaN(column[i]);
            }
        }
    }

    private void finish() {
        if (rows == 0) {
            throw table.header().fault("there are no samples below the header");
        }
        if (rows >= ROWS_TO_CALL_EMPTY) {
            refuseEmptyAxis(Channel.ACCELERATION);
            refuseEmptyAxis(Channel.ROTATION);
        }
        checks.finish();
    }

    /** A whole group without values is an absent sensor, but one empty axis would silently void the other two. */
    private void refuseEmptyAxis(Channel channel) {
        int[] empty = IntStream.range(0, layout.width(channel))
                .filter(axis -> !hasValues[layout.column(channel, axis)])
                .toArray();
        if (empty.length > 0 && empty.length < layout.width(channel)) {
            throw table.header().fault("the column " + ColumnNames.of(channel, empty[0]) + " has no values");
        }
    }

    @Override
    public void close() {
        table.close();
    }
}
