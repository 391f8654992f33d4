package health.corridor.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every row of a database as it stood at one moment, read while others go on writing. */
final class Snapshot implements RowSink.Source {
    private final Connection connection;

    Snapshot(Connection connection) {
        this.connection = connection;
    }

    @Override
    public void into(RowSink sink) throws IOException, SQLException {
        List<String> names = Schema.tables(connection);
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET LAZY_QUERY_EXECUTION TRUE"); // or H2 would gather each table before giving a row
            connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            connection.setAutoCommit(false);
            try {
                copy(statement, names, sink);
            } finally {
                connection.rollback();
                connection.setAutoCommit(true);
                statement.execute("SET LAZY_QUERY_EXECUTION FALSE");
            }
        }
    }

    private void copy(Statement statement, List<String> names, RowSink sink) throws IOException, SQLException {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String name : names) {
            try (ResultSet count = statement.executeQuery("SELECT COUNT(*) FROM " + name)) {
                count.next();
                counts.put(name, count.getLong(1));
            }
        }
        // An upgrade that was cut short leaves empty tables which its format does not have.
        counts.values().removeIf(rows -> rows == 0);
        sink.begin(counts.values().stream().mapToLong(Long::longValue).sum());
        for (Map.Entry<String, Long> table : counts.entrySet()) {
            copy(statement, table.getKey(), table.getValue(), sink);
        }
        sink.end();
    }

    private void copy(Statement statement, String table, long count, RowSink sink) throws IOException, SQLException {
        Map<String, Integer> columns = Schema.columns(connection, table);
        List<Integer> types = List.copyOf(columns.values());
        sink.table(new RowSink.Table(table, List.copyOf(columns.keySet()), count, types.contains(Types.VARBINARY)));
        long copied = 0;
        try (ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
            for (; rows.next(); copied++) {
                @Nullable Object[] values = new Object[types.size()];
                for (int i = 0; i < values.length; i++) {
                    values[i] = value(rows, i + 1, types.get(i));
                }
                sink.row(values);
            }
        }
        if (copied != count) {
            throw new IllegalStateException("A table changed within a snapshot");
        }
    }

    private static @Nullable Object value(ResultSet row, int column, int type) throws SQLException {
        return switch (type) {
            case Types.DATE -> row.getObject(column, LocalDate.class);
            case Types.SMALLINT, Types.INTEGER -> row.getObject(column, Long.class);
            default -> row.getObject(column);
        };
    }
}
