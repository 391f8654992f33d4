package health.corridor.store;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The clinic's tables as the database describes them, so that no list of ours can leave one out. Names are lower case. */
final class Schema {
    private static final String FLYWAYS = "flyway_schema_history";

    private Schema() {}

    /** Every table, each after those that it refers to. */
    static List<String> tables(Connection connection) throws SQLException {
        DatabaseMetaData about = connection.getMetaData();
        Map<String, Set<String>> waiting = new TreeMap<>();
        for (String table :
                names(about.getTables(null, connection.getSchema(), null, new String[] {"TABLE"}), "TABLE_NAME")) {
            waiting.put(table, names(about.getImportedKeys(null, connection.getSchema(), table), "PKTABLE_NAME"));
        }
        waiting.remove(FLYWAYS);
        List<String> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            String next = waiting.entrySet().stream()
                    .filter(table -> ordered.containsAll(table.getValue()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("Tables refer to each other in a circle"))
                    .getKey();
            waiting.remove(next);
            ordered.add(next);
        }
        return ordered.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }

    /** A table's columns in order, with their JDBC types. */
    static Map<String, Integer> columns(Connection connection, String table) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + table + " WHERE FALSE")) {
            ResultSetMetaData about = none.getMetaData();
            Map<String, Integer> columns = new LinkedHashMap<>();
            for (int column = 1; column <= about.getColumnCount(); column++) {
                columns.put(about.getColumnName(column).toLowerCase(Locale.ROOT), about.getColumnType(column));
            }
            return columns;
        }
    }

    private static Set<String> names(ResultSet found, String column) throws SQLException {
        try (found) {
            Set<String> names = new HashSet<>();
            while (found.next()) {
                names.add(found.getString(column));
            }
            return names;
        }
    }
}
