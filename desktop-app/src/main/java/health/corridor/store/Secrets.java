package health.corridor.store;

import java.util.Arrays;
import java.util.HexFormat;

/** The two random keys of a clinic. The audit key is apart so that it outlives a change of the database key. */
public final class Secrets {
    private static final int KEY_BYTES = 32;

    private final byte[] both;

    Secrets(byte[] both) {
        this.both = both;
    }

    /** New keys for a new clinic. */
    public static Secrets random() {
        return new Secrets(Ciphers.random(2 * KEY_BYTES));
    }

    /** The key of the audit chain. */
    public byte[] auditKey() {
        return Arrays.copyOfRange(both, KEY_BYTES, 2 * KEY_BYTES);
    }

    /** A new key for the data, with the same audit key. */
    Secrets rotated() {
        byte[] next = both.clone();
        System.arraycopy(Ciphers.random(KEY_BYTES), 0, next, 0, KEY_BYTES);
        return new Secrets(next);
    }

    /** A short name for the clinic that tells nothing of it, and outlives a change of key and a restore. */
    String clinicTag() {
        return Ciphers.mac(auditKey(), "clinic tag").substring(0, 8);
    }

    byte[] dataKey() {
        return Arrays.copyOf(both, KEY_BYTES);
    }

    String databaseKeyHex() {
        return HexFormat.of().formatHex(both, 0, KEY_BYTES);
    }

    byte[] bytes() {
        return both;
    }
}
