package health.corridor.clinic.core;

import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/**
 * The audit log, as one keyed hash chain for each writer. Every entry's HMAC covers the one before it, and the chain's
 * own row is sealed too, so that entries cannot be cut from the end unnoticed.
 */
public final class AuditChain {
    /** The only writer so far. */
    public static final String WRITER = "workstation";

    /** H2 reads a whole result before it hands over the first row. */
    private static final int ROWS_A_READ = 5000;

    private final byte[] key;

    /** A chain under the clinic's audit key. */
    public AuditChain(byte[] key) {
        this.key = key.clone();
    }

    /** Starts the chain of a new clinic. */
    public void begin(Handle sql) {
        sql.execute("INSERT INTO audit_chain VALUES (?, 0, '', ?)", WRITER, links().seal(0, ""));
    }

    /** Adds an entry. It locks the chain until the commit, so it must be the last step of its transaction. */
    public void append(Handle sql, AuditEntry entry) {
        append(sql, List.of(entry));
    }

    /** The same for several. */
    public void append(Handle sql, List<AuditEntry> entries) {
        AuditLinks links = links();
        Head head = head(sql, " FOR UPDATE");
        // An entry that was planted past the head must not block every later one, and with it every sign-in.
        long seq = sql.select("SELECT MAX(seq) FROM audit_entry WHERE writer = ? AND seq > ?", WRITER, head.entries())
                .mapTo(Long.class)
                .findOne()
                .orElse(head.entries());
        String link = head.link();
        try (PreparedBatch rows = sql.prepareBatch("INSERT INTO audit_entry VALUES (?, ?, ?, ?, ?, ?, ?, ?)")) {
            for (AuditEntry entry : entries) {
                link = links.link(link, ++seq, entry);
                PatientId patient = entry.patient();
                rows.add(
                        WRITER,
                        seq,
                        entry.at(),
                        entry.actor(),
                        entry.deed(),
                        patient == null ? null : patient.value(),
                        entry.detail(),
                        link);
            }
            rows.execute();
        }
        // Sealing a head that was tampered with would hide the tampering.
        String seal = head.sealed(links) ? links.seal(seq, link) : head.seal();
        sql.execute("UPDATE audit_chain SET entries = ?, head = ?, seal = ? WHERE writer = ?", seq, link, seal, WRITER);
    }

    /** Checks every link, and returns the number of entries. A broken chain is refused, naming where. */
    public long verify(Handle sql) {
        return verify(sql, null, Progress.NONE).entries();
    }

    /**
     * Checks the log as it stands when the check begins. It takes no lock, so others may add to it meanwhile.
     *
     * @param earlier from an earlier check; the log must still hold all that it stood for
     */
    public Fingerprint verify(Handle sql, @Nullable Fingerprint earlier, Progress progress) {
        AuditLinks links = links();
        Head head = head(sql, "");
        String step = Messages.text("audit.verifying");
        String link = "";
        long seq = 0;
        while (seq < head.entries()) {
            progress.report(step, seq, head.entries());
            long until = Math.min(head.entries(), seq + ROWS_A_READ);
            for (Row row : rows(sql, seq, until)) {
                if (row.seq() != ++seq || !links.holds(row.link(), link, seq, row.entry())) {
                    throw new Refusal("audit.broken", seq);
                }
                link = row.link();
                if (earlier != null && earlier.entries() == seq && !earlier.equals(Fingerprint.of(seq, link))) {
                    throw new Refusal("audit.notThatLog", earlier);
                }
            }
            if (seq < until) {
                throw new Refusal("audit.broken", seq + 1);
            }
        }
        if (!head.sealed(links) || !link.equals(head.link())) {
            throw new Refusal("audit.cutShort");
        }
        refuseStrays(sql);
        if (earlier != null && earlier.entries() > seq) {
            throw new Refusal("audit.notThatLog", earlier);
        }
        return Fingerprint.of(seq, link);
    }

    /** One statement sees one moment, so an entry that is being added is never taken for a stray. */
    private static void refuseStrays(Handle sql) {
        boolean strays =
                sql.createQuery("""
                        SELECT EXISTS (SELECT 1 FROM audit_chain WHERE writer <> :writer)
                          OR EXISTS (SELECT 1 FROM audit_entry WHERE writer < :writer)
                          OR EXISTS (SELECT 1 FROM audit_entry WHERE writer > :writer)
                          OR EXISTS (SELECT 1 FROM audit_entry WHERE writer = :writer AND seq < 1)
                          OR EXISTS (SELECT 1 FROM audit_chain c JOIN audit_entry e
                            ON e.writer = c.writer AND e.seq > c.entries)""").bind("writer", WRITER).mapTo(Boolean.class).one();
        if (strays) {
            throw new Refusal("audit.strays");
        }
    }

    private static List<Row> rows(Handle sql, long after, long until) {
        return sql.select(
                        "SELECT * FROM audit_entry WHERE writer = ? AND seq > ? AND seq <= ? ORDER BY writer, seq",
                        WRITER,
                        after,
                        until)
                .map((row, context) -> new Row(row.getLong("seq"), AuditEntry.of(row), row.getString("mac")))
                .list();
    }

    private static Head head(Handle sql, String locking) {
        Optional<Head> head = sql.select("SELECT * FROM audit_chain WHERE writer = ?" + locking, WRITER)
                .map((row, context) -> new Head(row.getLong("entries"), row.getString("head"), row.getString("seal")))
                .findOne();
        return head.orElseThrow(() -> new Refusal("audit.missing"));
    }

    private AuditLinks links() {
        return new AuditLinks(key, WRITER);
    }

    private record Row(long seq, AuditEntry entry, String link) {}

    private record Head(long entries, String link, String seal) {
        boolean sealed(AuditLinks links) {
            return seal.equals(links.seal(entries, link));
        }
    }
}
