package health.corridor.clinic.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.text.Refusal;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jdbi.v3.core.Handle;

/**
 * The audit log, as one keyed hash chain for each writer. Every entry's HMAC covers the one before it, and the chain's
 * own row is sealed too, so that entries cannot be cut from the end unnoticed.
 */
public final class AuditChain {
    private static final String WRITER = "workstation";
    private static final String HMAC = "HmacSHA256";

    private final SecretKeySpec key;

    /** A chain under the clinic's audit key. */
    public AuditChain(byte[] key) {
        this.key = new SecretKeySpec(key, HMAC);
    }

    /** Starts the chain of a new clinic. */
    public void begin(Handle sql) {
        sql.execute("INSERT INTO audit_chain VALUES (?, 0, '', ?)", WRITER, seal(new Head(0, "")));
    }

    /** Adds an entry. It locks the chain until the commit, so it must be the last step of its transaction. */
    public void append(Handle sql, AuditEntry entry) {
        Stored last = lockHead(sql).orElseThrow(() -> new Refusal("audit.missing"));
        long seq = last.head().entries() + 1;
        Head head = new Head(seq, link(last.head().mac(), seq, entry));
        PatientId patient = entry.patient();
        sql.execute(
                "INSERT INTO audit_entry VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                WRITER,
                seq,
                entry.at(),
                entry.actor(),
                entry.deed(),
                patient == null ? null : patient.value(),
                entry.detail(),
                head.mac());
        // Sealing a head that was tampered with would hide the tampering.
        String seal = last.seal().equals(seal(last.head())) ? seal(head) : last.seal();
        sql.execute(
                "UPDATE audit_chain SET entries = ?, head = ?, seal = ? WHERE writer = ?",
                seq,
                head.mac(),
                seal,
                WRITER);
    }

    /** Checks every link, and returns the number of entries. A broken chain is refused, naming where. */
    public long verify(Handle sql) {
        Stored stored = lockHead(sql).orElseThrow(() -> new Refusal("audit.missing"));
        Head reached = sql.select("SELECT * FROM audit_entry WHERE writer = ? ORDER BY seq", WRITER)
                .reduceResultSet(new Head(0, ""), (previous, row, context) -> {
                    long seq = previous.entries() + 1;
                    String mac = link(previous.mac(), seq, entry(row));
                    if (row.getLong("seq") != seq || !mac.equals(row.getString("mac"))) {
                        throw new Refusal("audit.broken", seq);
                    }
                    return new Head(seq, mac);
                });
        if (!stored.equals(new Stored(reached, seal(reached)))) {
            throw new Refusal("audit.cutShort");
        }
        return reached.entries();
    }

    private static Optional<Stored> lockHead(Handle sql) {
        return sql.select("SELECT * FROM audit_chain WHERE writer = ? FOR UPDATE", WRITER)
                .map((row, context) ->
                        new Stored(new Head(row.getLong("entries"), row.getString("head")), row.getString("seal")))
                .findOne();
    }

    private static AuditEntry entry(ResultSet row) throws SQLException {
        UUID patient = row.getObject("patient_id", UUID.class);
        return new AuditEntry(
                row.getObject("happened_at", OffsetDateTime.class),
                row.getString("actor"),
                row.getString("deed"),
                patient == null ? null : new PatientId(patient),
                row.getString("detail"));
    }

    private String link(String previous, long seq, AuditEntry entry) {
        PatientId patient = entry.patient();
        return mac(
                "entry",
                WRITER,
                previous,
                seq,
                entry.at().toInstant().toEpochMilli(),
                entry.actor(),
                entry.deed(),
                patient == null ? "" : patient.value(),
                entry.detail());
    }

    private String seal(Head head) {
        return mac("head", WRITER, head.entries(), head.mac());
    }

    private String mac(Object... parts) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            for (Object part : parts) {
                byte[] bytes = part.toString().getBytes(UTF_8);
                mac.update(
                        ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
                mac.update(bytes);
            }
            return HexFormat.of().formatHex(mac.doFinal());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java lacks " + HMAC, e);
        }
    }

    private record Head(long entries, String mac) {}

    private record Stored(Head head, String seal) {}
}
