package health.corridor.store;

import static java.util.Objects.requireNonNull;

import health.corridor.drivers.file.text.Table;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts rows into a database that has its tables and nothing in them. */
final class Loader implements RowSink {
    private static final int BATCH_ROWS = 20_000;
    private static final int BATCH_BYTES = 4 << 20;

    private final Connection connection;
    private final List<String> tables;
    private @Nullable PreparedStatement insert;
    private int waitingRows;
    private long waitingBytes;

    Loader(Connection connection) throws SQLException {
        this.connection = connection;
        this.tables = Schema.tables(connection);
        connection.setAutoCommit(false);
    }

    /** Names come from a file, so only those that the database knows reach the SQL. */
    @Override
    public void table(Table table) throws IOException, SQLException {
        end();
        if (!tables.contains(table.name())
                || !Schema.columns(connection, table.name()).keySet().containsAll(table.columns())) {
            throw new IOException("A table or column that this format does not have");
        }
        insert = connection.prepareStatement("INSERT INTO %s (%s) VALUES (%s)"
                .formatted(
                        table.name(),
                        String.join(", ", table.columns()),
                        String.join(", ", Collections.nCopies(table.columns().size(), "?"))));
    }

    @Override
    public void row(@Nullable Object[] values) throws SQLException {
        PreparedStatement statement = requireNonNull(insert);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
            if (values[i] instanceof byte[] bytes) {
                waitingBytes += bytes.length;
            } else if (values[i] instanceof String text) {
                waitingBytes += text.length();
            }
        }
        statement.executeUpdate();
        if (++waitingRows >= BATCH_ROWS || waitingBytes >= BATCH_BYTES) {
            commit();
        }
    }

    @Override
    public void end() throws SQLException {
        if (insert != null) {
            commit();
            insert.close();
        }
    }

    private void commit() throws SQLException {
        connection.commit();
        waitingRows = 0;
        waitingBytes = 0;
    }
}
