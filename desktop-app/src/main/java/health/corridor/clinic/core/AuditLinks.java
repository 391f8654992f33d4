package health.corridor.clinic.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The HMACs of one writer's chain, for one thread. What each covers is a stored format. */
final class AuditLinks {
    private static final String HMAC = "HmacSHA256";

    private final String writer;
    private final Mac mac;

    AuditLinks(byte[] key, String writer) {
        this.writer = writer;
        try {
            mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key, HMAC));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java lacks " + HMAC, e);
        }
    }

    /** Covers every column of an entry, and the link before it. */
    String link(String previous, long seq, AuditEntry entry) {
        return link("entry at " + entry.at().getOffset().getTotalSeconds(), previous, seq, entry);
    }

    /** Whether a link is this entry's. Up to format 8, a link covered the instant but not its offset. */
    boolean holds(String link, String previous, long seq, AuditEntry entry) {
        return link.equals(link(previous, seq, entry)) || link.equals(link("entry", previous, seq, entry));
    }

    /** Covers a chain's length and its last link. */
    String seal(long entries, String last) {
        return of("head", writer, entries, last);
    }

    private String link(String form, String previous, long seq, AuditEntry entry) {
        PatientId patient = entry.patient();
        return of(
                form,
                writer,
                previous,
                seq,
                entry.at().toInstant().toEpochMilli(),
                entry.actor(),
                entry.deed(),
                patient == null ? "" : patient.value(),
                entry.detail());
    }

    private String of(Object... parts) {
        for (Object part : parts) {
            byte[] bytes = part.toString().getBytes(UTF_8);
            mac.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
            mac.update(bytes);
        }
        return HexFormat.of().formatHex(mac.doFinal());
    }
}
