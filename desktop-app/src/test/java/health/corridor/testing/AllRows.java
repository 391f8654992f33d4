package health.corridor.testing;

import health.corridor.clinic.access.Session;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a clinic holds, read by SQL that owes nothing to the code under test. */
public final class AllRows {
    private AllRows() {}

    /** Every row of every table but the audit log's and Flyway's, as text. */
    public static Map<String, List<String>> of(Session session) {
        return session.vault().database().transact(sql -> {
            Map<String, List<String>> tables = new TreeMap<>();
            for (String table : sql.select(
                            "SELECT table_name FROM information_schema.tables WHERE table_schema = 'PUBLIC'"
                                    + " AND table_name NOT LIKE 'AUDIT%' AND table_name NOT LIKE 'flyway%'")
                    .mapTo(String.class)
                    .list()) {
                tables.put(
                        table,
                        sql.select("SELECT * FROM " + table)
                                .map((row, context) -> text(row))
                                .list());
            }
            return tables;
        });
    }

    private static String text(ResultSet row) throws SQLException {
        StringBuilder text = new StringBuilder();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            text.append('|')
                    .append(
                            row.getObject(column) instanceof byte[] bytes
                                    ? Arrays.hashCode(bytes)
                                    : row.getString(column));
        }
        return text.toString();
    }
}
