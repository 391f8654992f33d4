package health.corridor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.text.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.security.GeneralSecurityException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * The file of everyone who can open the database. It also carries the folder's format version, so that a folder from a
 * newer release is refused before H2, which writes as it opens, has touched it.
 */
public final class Keyring {
    /** The holder that the recovery key opens. */
    public static final String RECOVERY = "recovery";

    static final String FILE = "keys.properties";

    private static final String VERSION = "version";
    private static final String CHECKSUM = "checksum";
    private static final String HOLDER = "holder.";

    private final DataFolder folder;
    private final int version;
    private Holders holders;
    private boolean changedOutside;

    Keyring(DataFolder folder, int version, Holders holders) {
        this.folder = folder;
        this.version = version;
        this.holders = holders;
    }

    /** Whether the folder has a keyring, which is what makes it a clinic. */
    public static boolean existsIn(DataFolder folder) {
        return folder.has(FILE);
    }

    /** A keyring with no holders, not yet on disk. */
    public static Keyring empty(DataFolder folder) {
        return new Keyring(folder, Migrations.LATEST, Holders.NONE);
    }

    /** The folder's keyring. */
    public static Keyring read(DataFolder folder) {
        try {
            Properties entries = new Properties();
            entries.load(new StringReader(folder.read(FILE)));
            int version = Integer.parseInt(entries.getProperty(VERSION, ""));
            if (version > Migrations.LATEST) {
                throw new Refusal("folder.newer", folder.path());
            }
            Map<String, String> lines = entries.stringPropertyNames().stream()
                    .filter(key -> key.startsWith(HOLDER))
                    .collect(Collectors.toMap(key -> key.substring(HOLDER.length()), entries::getProperty));
            Keyring keyring = new Keyring(folder, version, new Holders(lines));
            keyring.changedOutside =
                    version >= Migrations.CHECKED_FROM && !keyring.checksum().equals(entries.getProperty(CHECKSUM));
            return keyring;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(folder, e);
        }
    }

    /** Whether there is a holder of this name. */
    public boolean holds(String holder) {
        return holders.lines().containsKey(holder);
    }

    /** The secrets, or nothing when there is no such holder or the password is wrong. */
    public Optional<Secrets> unlock(String holder, char[] password) {
        try {
            Optional<Secrets> secrets = holders.unlock(holder, password);
            if (secrets.isEmpty() && changedOutside) {
                throw new IllegalArgumentException("Damage would pass for a wrong password");
            }
            return secrets;
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw damaged(folder, e);
        }
    }

    /** Adds or replaces a holder; {@link #save()} makes it last. */
    public void put(String holder, char[] password, PasswordCost cost, Secrets secrets) {
        try {
            holders = holders.with(holder, KeyHolder.create(password, cost, secrets), secrets);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java lacks X25519 or AES-GCM", e);
        }
    }

    /** Writes the keyring. */
    public void save() {
        Properties entries = new Properties();
        entries.setProperty(VERSION, String.valueOf(version));
        entries.setProperty(CHECKSUM, checksum());
        holders.lines().forEach((name, line) -> entries.setProperty(HOLDER + name, line));
        StringWriter text = new StringWriter();
        try {
            entries.store(text, "Without this file the records cannot be opened. Do not edit or delete it.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        folder.write(FILE, text.toString());
    }

    int version() {
        return version;
    }

    Holders holders() {
        return holders;
    }

    Keyring without(String holder) {
        return new Keyring(folder, version, holders.only(name -> !name.equals(holder)));
    }

    private String checksum() {
        CRC32 checksum = new CRC32();
        holders.lines().forEach((name, line) -> checksum.update((name + " " + line).getBytes(UTF_8)));
        return Long.toHexString(checksum.getValue());
    }

    private static Refusal damaged(DataFolder folder, Exception cause) {
        return new Refusal(cause, "folder.damaged", folder.path().resolve(FILE));
    }
}
