package health.corridor.drivers.file;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.drivers.file.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads a table that is held in memory whole, one value a row. */
final class SmallTable {
    private static final int MAX_ROWS = 2_000_000;

    private SmallTable() {}

    /** Calls {@code row} with the table on each of its rows. */
    static <T> List<T> rows(Table table, Supplier<T> row) {
        List<T> rows = new ArrayList<>();
        try {
            while (table.next()) {
                if (rows.size() == MAX_ROWS) {
                    throw table.fault("the file has more than the limit of " + MAX_ROWS + " rows");
                }
                rows.add(row.get());
            }
        } catch (BadInputException e) {
            throw table.explain(e);
        }
        return List.copyOf(rows);
    }
}
