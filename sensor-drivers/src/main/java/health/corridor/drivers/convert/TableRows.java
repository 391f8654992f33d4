package health.corridor.drivers.convert;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.drivers.file.text.Faults;
import health.corridor.drivers.file.text.Table;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** Reads one feed's table, leaving out what is no new sample: repeats, and rows a moment out of order. */
final class TableRows implements Rows {
    /** A radio's packets can overtake one another. A longer step back is another clock, or another recording. */
    private static final double MOST_LATE_S = 1;
    /** A still sensor can truly repeat itself, so a held value is taken again after this long, and leaves no gap. */
    private static final double HELD_S = 0.05;

    private static final double LONGEST_GAP_S = 7 * 86_400;
    private static final double ABSURD = 1e15;

    private final Feed feed;
    private final Layout layout;
    private final boolean holdsValues;
    private final DoubleUnaryOperator retime;
    private final Consumer<String> notes;
    private final Table table;
    private final int[] columns;
    private final double[] factors;
    private final double[] cells;
    private final float[] values;
    private final float[] taken;
    private final double[] takenS;
    private final TimeReader times;
    private final BooleanSupplier nextRow;
    private double rowS;
    private double timeS = Double.NEGATIVE_INFINITY;
    private long late;
    private long repeats;

    TableRows(Feed feed, boolean holdsValues, DoubleUnaryOperator retime, Consumer<String> notes) {
        this.feed = feed;
        this.holdsValues = holdsValues;
        this.retime = retime;
        this.notes = notes;
        layout = Feed.layout(feed.parts());
        columns = new int[layout.columnCount()];
        factors = new double[columns.length];
        for (Part part : feed.parts()) {
            for (int axis = 0; axis < layout.width(part.channel()); axis++) {
                int column = layout.column(part.channel(), axis);
                columns[column] = part.group().columns().get(axis).index();
                factors[column] = part.factor();
            }
        }
        values = new float[columns.length];
        taken = new float[columns.length];
        takenS = new double[feed.parts().size()];
        Arrays.fill(takenS, Double.NEGATIVE_INFINITY);
        times = new TimeReader(feed.clock());
        table = feed.sheet().open();
        cells = new double[table.header().names().size()];
        Heading time = feed.clock().column();
        nextRow = time != null && feed.clock().first() == null ? numberRows(time.index()) : this::nextTextRow;
    }

    private BooleanSupplier numberRows(int timeColumn) {
        BooleanSupplier rows = table.numberRows(timeColumn, columns, cells);
        return () -> {
            boolean more = rows.getAsBoolean();
            rowS = cells[timeColumn] * feed.clock().stepS();
            return more;
        };
    }

    private boolean nextTextRow() {
        if (!table.next()) {
            return false;
        }
        rowS = times.read(table);
        for (int column : columns) {
            cells[column] = table.number(column);
        }
        return true;
    }

    @Override
    public boolean next() {
        try {
            while (nextRow.getAsBoolean()) {
                if (isInOrder(retime.applyAsDouble(rowS)) && convert()) {
                    return true;
                }
            }
        } catch (BadInputException e) {
            throw table.explain(e);
        }
        count(late, "rows that came before the row above them in time");
        count(repeats, "samples that only repeated the one before");
        return false;
    }

    private boolean isInOrder(double nowS) {
        if (nowS < timeS - MOST_LATE_S) {
            throw table.fault("time runs backwards, by " + Faults.roughly(timeS - nowS) + " s");
        }
        if (nowS - timeS > LONGEST_GAP_S && Double.isFinite(timeS)) {
            throw table.fault("time leaps ahead by more than a week");
        }
        if (nowS < timeS) {
            late++;
            return false;
        }
        timeS = nowS;
        return true;
    }

    private boolean convert() {
        for (int c = 0; c < values.length; c++) {
            double cell = cells[columns[c]];
            if (Math.abs(cell) > ABSURD) {
                throw table.fault(
                        table.header().names().get(columns[c]) + " is " + cell + ", which no sensor measures");
            }
            values[c] = (float) (cell * factors[c] + 0.0);
        }
        boolean any = false;
        for (int p = 0; p < takenS.length; p++) {
            any |= take(p, feed.parts().get(p).channel());
        }
        return any;
    }

    /** Whether the row has a new sample of this part; if not, its cells are emptied. */
    private boolean take(int part, Channel channel) {
        int from = layout.column(channel, 0);
        int to = from + layout.width(channel);
        if (Block.isEmpty(values, from, to)) {
            return false;
        }
        boolean same = Arrays.equals(values, from, to, taken, from, to);
        // Such a tool writes zeros for a sensor that has yet to report.
        boolean unborn = holdsValues && channel != Channel.ROTATION && Double.isInfinite(takenS[part]);
        if (same && (unborn || timeS == takenS[part] || (holdsValues && timeS < takenS[part] + HELD_S))) {
            Arrays.fill(values, from, to, Float.NaN);
            repeats++;
            return false;
        }
        System.arraycopy(values, from, taken, from, to - from);
        takenS[part] = timeS;
        return true;
    }

    private void count(long number, String what) {
        if (number > 0) {
            notes.accept("Left out of " + feed.file().name() + ": " + what + " (" + number + ").");
        }
    }

    @Override
    public double timeS() {
        return timeS;
    }

    @Override
    public float[] values() {
        return values;
    }

    @Override
    public long line() {
        return table.line();
    }

    @Override
    public void close() {
        table.close();
    }
}
