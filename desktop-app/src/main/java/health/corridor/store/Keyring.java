package health.corridor.store;

import health.corridor.text.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.security.GeneralSecurityException;
import java.util.Optional;
import java.util.Properties;

/**
 * The file of everyone who can open the database. It also carries the folder's format version, so that a folder from a
 * newer release is refused before H2, which writes as it opens, has touched it.
 */
public final class Keyring {
    private static final String FILE = "keys.properties";
    private static final String VERSION = "version";
    private static final String HOLDER = "holder.";

    private final DataFolder folder;
    private final Properties entries = new Properties();

    private Keyring(DataFolder folder) {
        this.folder = folder;
    }

    /** Whether the folder has a keyring, which is what makes it a clinic. */
    public static boolean existsIn(DataFolder folder) {
        return folder.has(FILE);
    }

    /** A keyring with no holders, not yet on disk. */
    public static Keyring empty(DataFolder folder) {
        return new Keyring(folder);
    }

    /** The folder's keyring. */
    public static Keyring read(DataFolder folder) {
        Keyring keyring = new Keyring(folder);
        try {
            keyring.entries.load(new StringReader(folder.read(FILE)));
            if (keyring.version() > Migrations.LATEST) {
                throw new Refusal("folder.newer", folder.path());
            }
            return keyring;
        } catch (IOException | IllegalArgumentException e) {
            throw keyring.damaged(e);
        }
    }

    /** Whether there is a holder of this name. */
    public boolean holds(String holder) {
        return entries.containsKey(HOLDER + holder);
    }

    /** The secrets, or nothing when there is no such holder or the password is wrong. */
    public Optional<Secrets> unlock(String holder, char[] password) {
        try {
            return holds(holder)
                    ? KeyHolder.decode(entries.getProperty(HOLDER + holder)).unlock(password)
                    : Optional.empty();
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** Adds or replaces a holder; {@link #save()} makes it last. */
    public void put(String holder, char[] password, PasswordCost cost, Secrets secrets) {
        try {
            entries.setProperty(
                    HOLDER + holder, KeyHolder.create(password, cost, secrets).encode());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java lacks X25519 or AES-GCM", e);
        }
    }

    /** Writes the keyring, marking the folder as this release's. */
    public void save() {
        entries.setProperty(VERSION, String.valueOf(Migrations.LATEST));
        StringWriter text = new StringWriter();
        try {
            entries.store(text, "Without this file the records cannot be opened. Do not edit or delete it.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        folder.write(FILE, text.toString());
    }

    /** Opens the database, first marking an older folder so that an older release keeps away from it. */
    public Database openDatabase(Secrets secrets) {
        if (version() < Migrations.LATEST) {
            save();
        }
        return Database.open(folder, secrets);
    }

    private int version() {
        return Integer.parseInt(entries.getProperty(VERSION, ""));
    }

    private Refusal damaged(Exception cause) {
        return new Refusal(cause, "folder.damaged", folder.path().resolve(FILE));
    }
}
