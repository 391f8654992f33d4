package health.corridor.store;

import java.util.Locale;

/** A key for writing down: 32 random characters of Crockford's base 32, which is 160 bits. */
public final class RecoveryKey {
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final int LENGTH = 32;
    private static final int GROUP = 4;

    private RecoveryKey() {}

    /** A new key, in groups of four. */
    public static String random() {
        StringBuilder key = new StringBuilder();
        byte[] bytes = Ciphers.random(LENGTH);
        for (int i = 0; i < LENGTH; i++) {
            key.append(i > 0 && i % GROUP == 0 ? "-" : "").append(ALPHABET.charAt(bytes[i] & 31));
        }
        return key.toString();
    }

    /** The password that a typed key stands for, whatever its case, spacing and look-alike letters. */
    public static char[] asPassword(String typed) {
        return typed.toUpperCase(Locale.ROOT)
                .replaceAll("[^0-9A-Z]", "")
                .replace('O', '0')
                .replaceAll("[IL]", "1")
                .toCharArray();
    }
}
