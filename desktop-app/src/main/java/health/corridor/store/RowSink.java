package health.corridor.store;

import health.corridor.text.Messages;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a clinic's rows: a table at a time, each after those that it refers to. */
interface RowSink {
    /** Told first, and once, how many rows will come. */
    default void begin(long rows) throws IOException, SQLException {}

    /** Starts a table. */
    default void table(Table table) throws IOException, SQLException {}

    /** One row, of nulls, strings, longs, doubles, booleans, keys, dates, times with an offset and byte arrays. */
    default void row(@Nullable Object[] values) throws IOException, SQLException {}

    /** Told last. */
    default void end() throws IOException, SQLException {}

    /** The same sink, reporting as it goes. */
    default RowSink reporting(String stepKey, Headway headway) {
        RowSink next = this;
        String step = Messages.text(stepKey);
        return new RowSink() {
            private long total;
            private long done;

            @Override
            public void begin(long rows) throws IOException, SQLException {
                total = rows;
                next.begin(rows);
            }

            @Override
            public void table(Table table) throws IOException, SQLException {
                next.table(table);
            }

            @Override
            public void row(@Nullable Object[] values) throws IOException, SQLException {
                if (done++ % 64 == 0) {
                    headway.report(step, done, total);
                }
                next.row(values);
            }

            @Override
            public void end() throws IOException, SQLException {
                next.end();
            }
        };
    }

    /** @param binary whether it holds samples or models, which are compressed already */
    record Table(String name, List<String> columns, long rows, boolean binary) {}

    /** Something that gives rows. */
    @FunctionalInterface
    interface Source {
        void into(RowSink sink) throws IOException, SQLException;
    }
}
