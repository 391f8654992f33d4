package health.corridor.store;

import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** How much work Argon2id makes of each guess at a password. */
public record PasswordCost(int memoryKib, int passes) {
    /** The memory and passes of RFC 9106's second recommendation. */
    public static final PasswordCost STANDARD = new PasswordCost(64 * 1024, 3);

    /** For passwords that guessing cannot help with: the random recovery key, and the demo's published one. */
    public static final PasswordCost SLIGHT = new PasswordCost(64, 1);

    /** Refuses costs that only a damaged key file would hold. */
    public PasswordCost {
        if (memoryKib < 8 || memoryKib > 1024 * 1024 || passes < 1 || passes > 64) {
            throw new IllegalArgumentException("Not a usable Argon2 cost");
        }
    }

    byte[] derive(char[] password, byte[] salt) {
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
