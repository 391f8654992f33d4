package health.corridor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.KeyAgreement;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** AES-256-GCM under a shared key, and the same under an X25519 agreement with a key pair made for one message. */
final class Ciphers {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String CURVE = "X25519";
    private static final int PUBLIC_KEY_BYTES = 44; // in X.509 encoding
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private Ciphers() {}

    static byte[] random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    static KeyPair keyPair() throws GeneralSecurityException {
        return KeyPairGenerator.getInstance(CURVE).generateKeyPair();
    }

    static byte[] encrypt(byte[] key, byte[] plain) throws GeneralSecurityException {
        byte[] nonce = random(NONCE_BYTES);
        return concat(nonce, gcm(Cipher.ENCRYPT_MODE, key, nonce).doFinal(plain));
    }

    /** Throws {@link AEADBadTagException} when the key is wrong. */
    static byte[] decrypt(byte[] key, byte[] box) throws GeneralSecurityException {
        return gcm(Cipher.DECRYPT_MODE, key, Arrays.copyOf(box, NONCE_BYTES))
                .doFinal(box, NONCE_BYTES, box.length - NONCE_BYTES);
    }

    /** Encrypts so that only the owner of the matching private key can read it. */
    static byte[] seal(byte[] publicKey, byte[] plain) throws GeneralSecurityException {
        KeyPair once = keyPair();
        byte[] sender = once.getPublic().getEncoded();
        return concat(sender, encrypt(agree(once.getPrivate(), publicKey, sender), plain));
    }

    static byte[] unseal(byte[] privateKey, byte[] box) throws GeneralSecurityException {
        PrivateKey own = KeyFactory.getInstance(CURVE).generatePrivate(new PKCS8EncodedKeySpec(privateKey));
        byte[] sender = Arrays.copyOf(box, PUBLIC_KEY_BYTES);
        return decrypt(agree(own, sender, sender), Arrays.copyOfRange(box, PUBLIC_KEY_BYTES, box.length));
    }

    /** HMAC-SHA-256, in hexadecimal. */
    static String mac(byte[] key, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, mac.getAlgorithm()));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java lacks HMAC", e);
        }
    }

    private static byte[] agree(PrivateKey own, byte[] other, byte[] sender) throws GeneralSecurityException {
        KeyAgreement agreement = KeyAgreement.getInstance(CURVE);
        agreement.init(own);
        agreement.doPhase(KeyFactory.getInstance(CURVE).generatePublic(new X509EncodedKeySpec(other)), true);
        return MessageDigest.getInstance("SHA-256").digest(concat(agreement.generateSecret(), sender));
    }

    private static Cipher gcm(int mode, byte[] key, byte[] nonce) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG_BITS, nonce));
        return cipher;
    }

    private static byte[] concat(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }
}
