package health.corridor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.CharBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** How much work Argon2id makes of each guess at a password. */
public record PasswordCost(int memoryKib, int passes) {
    /** The memory and passes of RFC 9106's second recommendation. */
    public static final PasswordCost STANDARD = new PasswordCost(64 * 1024, 3);

    /** A plain salted SHA-256, where slowing guesses gains nothing: the random recovery key, and the demo's published password. */
    public static final PasswordCost NONE = new PasswordCost(0, 0);

    /** Refuses costs that only a damaged key file would hold. */
    public PasswordCost {
        if (memoryKib < 0 || memoryKib > 1024 * 1024 || passes < 0 || passes > 64) {
            throw new IllegalArgumentException("Not a usable Argon2 cost");
        }
    }

    String algorithm() {
        return passes == 0 ? "sha256" : "argon2id";
    }

    byte[] derive(char[] password, byte[] salt) throws GeneralSecurityException {
        if (passes == 0) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(salt);
            digest.update(UTF_8.encode(CharBuffer.wrap(password)));
            return digest.digest();
        }
        Argon2BytesGenerator argon2 = new Argon2BytesGenerator();
        argon2.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                .withMemoryAsKB(memoryKib)
                .withIterations(passes)
                .withParallelism(1)
                .withSalt(salt)
                .build());
        byte[] key = new byte[32];
        argon2.generateBytes(password, key);
        return key;
    }
}
