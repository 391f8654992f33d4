package health.corridor.store;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.AEADBadTagException;

/**
 * One way into the database. The clinic's secrets are sealed to the holder's public key, and the password wraps only
 * the private key, so the secrets can be changed without anyone's password.
 */
final class KeyHolder {
    private final PasswordCost cost;
    private final byte[] salt;
    private final byte[] publicKey;
    private final byte[] wrappedPrivateKey;
    private final byte[] sealedSecrets;

    private KeyHolder(
            PasswordCost cost, byte[] salt, byte[] publicKey, byte[] wrappedPrivateKey, byte[] sealedSecrets) {
        this.cost = cost;
        this.salt = salt;
        this.publicKey = publicKey;
        this.wrappedPrivateKey = wrappedPrivateKey;
        this.sealedSecrets = sealedSecrets;
    }

    static KeyHolder create(char[] password, PasswordCost cost, Secrets secrets) throws GeneralSecurityException {
        KeyPair pair = Ciphers.keyPair();
        byte[] salt = Ciphers.random(16);
        byte[] publicKey = pair.getPublic().getEncoded();
        byte[] wrapped =
                Ciphers.encrypt(cost.derive(password, salt), pair.getPrivate().getEncoded());
        return new KeyHolder(cost, salt, publicKey, wrapped, Ciphers.seal(publicKey, secrets.bytes()));
    }

    /** The secrets, or nothing when the password is wrong. */
    Optional<Secrets> unlock(char[] password) throws GeneralSecurityException {
        byte[] privateKey;
        try {
            privateKey = Ciphers.decrypt(cost.derive(password, salt), wrappedPrivateKey);
        } catch (AEADBadTagException wrongPassword) {
            return Optional.empty();
        }
        return Optional.of(new Secrets(Ciphers.unseal(privateKey, sealedSecrets)));
    }

    KeyHolder holding(Secrets next) throws GeneralSecurityException {
        return new KeyHolder(cost, salt, publicKey, wrappedPrivateKey, Ciphers.seal(publicKey, next.bytes()));
    }

    String encode() {
        return Stream.of(salt, publicKey, wrappedPrivateKey, sealedSecrets)
                .map(HexFormat.of()::formatHex)
                .collect(Collectors.joining(
                        " ", cost.algorithm() + " " + cost.memoryKib() + " " + cost.passes() + " ", ""));
    }

    static KeyHolder decode(String text) {
        String[] parts = text.split(" ", -1);
        if (parts.length != 7) {
            throw new IllegalArgumentException("A key holder has seven parts");
        }
        HexFormat hex = HexFormat.of();
        PasswordCost cost = new PasswordCost(Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
        return new KeyHolder(
                cost, hex.parseHex(parts[3]), hex.parseHex(parts[4]), hex.parseHex(parts[5]), hex.parseHex(parts[6]));
    }
}
