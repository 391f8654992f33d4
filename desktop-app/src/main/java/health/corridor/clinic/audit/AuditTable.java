package health.corridor.clinic.audit;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.AuditChain;
import health.corridor.clinic.core.AuditEntry;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The SQL that reads the audit log. Of a patient it reads the record number, and never the name. */
final class AuditTable {
    /** So many entries are read in a few milliseconds, whatever the filters. */
    static final int STRETCH = 5000;

    /** An outer join keeps its order, so the numbers are found first, from an index alone, and then their rows. */
    private static final String LINES = """
            SELECT e.*, p.record_number, p.simulated FROM (SELECT seq FROM audit_entry WHERE %s) found
            LEFT JOIN audit_entry e ON e.writer = ? AND e.seq = found.seq
            LEFT JOIN patient p ON p.id = e.patient_id WHERE e.mac IS NOT NULL ORDER BY found.seq""";

    private AuditTable() {}

    /** The number of the newest entry. */
    static long length(Handle sql) {
        return sql.select("SELECT entries FROM audit_chain WHERE writer = ?", AuditChain.WRITER)
                .mapTo(Long.class)
                .findOne()
                .orElse(0L);
    }

    /** Everyone who has or had an account, and Corridor itself. */
    static List<String> users(Handle sql) {
        List<String> staff = sql.select("SELECT user_name FROM staff ORDER BY user_name")
                .mapTo(String.class)
                .list();
        return Stream.concat(staff.stream(), Stream.of(Actor.SYSTEM.userName())).toList();
    }

    /** Every deed that the log holds. */
    static List<String> deeds(Handle sql) {
        return sql.select("SELECT DISTINCT deed FROM audit_entry")
                .mapTo(String.class)
                .list();
    }

    /**
     * The newest entries that match, up to an entry's number. What is common is found among the last entries, and the
     * rest through an index.
     */
    static List<AuditLine> newest(Handle sql, AuditQuery query, long upTo, int most) {
        String newestFirst = " ORDER BY seq DESC FETCH FIRST " + most + " ROWS ONLY";
        List<AuditLine> recent =
                lines(sql, inStretch(query) + newestFirst, " DESC", query, AuditChain.WRITER, upTo - STRETCH, upTo);
        return recent.size() == most || upTo <= STRETCH
                ? recent
                : lines(sql, query.condition() + " AND " + unindexed("seq <= ?") + newestFirst, " DESC", query, upTo);
    }

    /** The entries that match in one stretch of the log, oldest first. */
    static List<AuditLine> between(Handle sql, AuditQuery query, long after, long upTo) {
        return lines(sql, inStretch(query), "", query, AuditChain.WRITER, after, upTo);
    }

    /** The last entries, oldest first. */
    static List<AuditEntry> last(Handle sql, int count) {
        return sql.select(
                        "SELECT * FROM audit_entry WHERE writer = ? AND seq > ? ORDER BY seq",
                        AuditChain.WRITER,
                        length(sql) - count)
                .map((row, context) -> AuditEntry.of(row))
                .list();
    }

    private static String inStretch(AuditQuery query) {
        return unindexed(query.condition()) + " AND writer = ? AND seq > ? AND seq <= ?";
    }

    /** The same condition, in a form that leaves the choice of an index to the others. */
    private static String unindexed(String condition) {
        return "CASE WHEN " + condition + " THEN 1 ELSE 0 END = 1";
    }

    private static List<AuditLine> lines(
            Handle sql, String where, String direction, AuditQuery query, Object... bounds) {
        List<Object> arguments = new ArrayList<>(query.arguments());
        arguments.addAll(List.of(bounds));
        arguments.add(AuditChain.WRITER);
        Map<String, String> staff = sql.select("SELECT id, user_name FROM staff")
                .map((row, context) -> Map.entry(row.getString("id"), row.getString("user_name")))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return sql.select(LINES.formatted(where) + direction, arguments.toArray())
                .map((row, context) -> line(row, staff))
                .list();
    }

    private static AuditLine line(ResultSet row, Map<String, String> staff) throws SQLException {
        AuditEntry entry = AuditEntry.of(row);
        String key = entry.detail().substring(0, Math.min(entry.detail().length(), AuditLine.KEY_LENGTH));
        return new AuditLine(
                row.getLong("seq"),
                entry,
                Objects.toString(row.getString("record_number"), ""),
                row.getBoolean("simulated"),
                staff.getOrDefault(key, ""));
    }
}
