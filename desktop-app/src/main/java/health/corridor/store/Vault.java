package health.corridor.store;

import health.corridor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.OffsetDateTime;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** A data folder that has been unlocked: its database, and all that takes its keys. */
public final class Vault implements AutoCloseable {

    private final DataFolder folder;
    private final Database database;

    /** Held through a backup or a change of key, so that neither copies holders that are being taken away. */
    private final Object copying = new Object();

    private final AtomicInteger users = new AtomicInteger(1);
    private volatile Secrets secrets;

    private Vault(DataFolder folder, Secrets secrets) {
        this.folder = folder;
        this.secrets = secrets;
        this.database = Database.open(folder, secrets);
    }

    /** Opens the database. One from an earlier release is backed up and then upgraded. */
    public static Vault open(DataFolder folder, Secrets secrets, OffsetDateTime now) {
        if (Keyring.read(folder).version() < Migrations.CHECKED_FROM) {
            folder.delete(Database.CHECKS); // left by an upgrade that was undone by putting the earlier files back
        }
        Vault vault = new Vault(folder, secrets);
        try {
            int format = vault.database.format();
            if (format < Migrations.LATEST) {
                vault.upgrade(format, now);
            }
            return vault;
        } catch (RuntimeException e) {
            vault.close();
            throw e;
        }
    }

    /** Lets one more holder of the same secrets use the vault, unless it is closed. Each user closes it once. */
    public boolean share(Secrets theirs) {
        return MessageDigest.isEqual(secrets.bytes(), theirs.bytes())
                && users.updateAndGet(count -> count > 0 ? count + 1 : 0) > 0;
    }

    /** The database, which stays the same object through a change of key. */
    public Database database() {
        return database;
    }

    /** The folder that this has unlocked. */
    public DataFolder folder() {
        return folder;
    }

    /** The key of the audit chain. */
    public byte[] auditKey() {
        return secrets.auditKey();
    }

    /** The backups that Corridor keeps by itself. */
    public BackupShelf shelf() {
        return new BackupShelf(folder, secrets.clinicTag());
    }

    /** Whether the password is this holder's. */
    public boolean opens(String holder, char[] password) {
        return Keyring.read(folder).unlock(holder, password).isPresent();
    }

    /** Adds a holder, or gives one a new password and a new key pair. */
    public synchronized void put(String holder, char[] password, PasswordCost cost) {
        Keyring keyring = Keyring.read(folder);
        keyring.put(holder, password, cost, secrets);
        keyring.save();
    }

    /** Takes a holder off the keyring, and out of the copies that Corridor keeps. */
    public void revoke(String holder) {
        synchronized (this) {
            Keyring.read(folder).without(holder).save();
        }
        synchronized (copying) {
            shelf().revoke(holder);
        }
    }

    /** Writes and verifies a backup, while the database is in use. */
    public void backUp(Path file, OffsetDateTime now, Headway headway) {
        if (folder.isLock(file)) {
            throw new Refusal("backup.inTheWay", file);
        }
        synchronized (copying) {
            backUp(file, Keyring.read(folder).holders(), now, headway);
        }
    }

    /** Copies every row under a new key, which only the named holders and the recovery key get. Other work waits. */
    public void rotate(Set<String> kept, Headway headway) {
        synchronized (copying) {
            synchronized (this) {
                Secrets next = secrets.rotated();
                Holders holders = handOn(
                        Keyring.read(folder)
                                .holders()
                                .only(name -> kept.contains(name) || name.equals(Keyring.RECOVERY)),
                        next);
                if (kept.stream().noneMatch(holders.lines()::containsKey)) {
                    throw new Refusal("backup.noUsersKey", folder.path().resolve(Keyring.FILE));
                }
                database.alone(() -> {
                    try (Staging staging = new Staging(folder)) {
                        try (Database copy = Database.create(staging.folder(), next, Migrations.LATEST)) {
                            copy.connected(into -> database.connected(from ->
                                    new Snapshot(from).into(new Loader(into).reporting("backup.rotating", headway))));
                        }
                        swap(staging, holders, next);
                    }
                });
            }
        }
    }

    /** Waits for a change of key, which would otherwise open the database again behind the close. */
    @Override
    public synchronized void close() {
        if (users.decrementAndGet() == 0) {
            database.close();
        }
    }

    /** H2 cannot roll a schema change back, so it is made on a copy: a kill or a full disk then harms nothing. */
    private void upgrade(int format, OffsetDateTime now) {
        Holders found = Keyring.read(folder).holders();
        Holders holders = format < Migrations.CHECKED_FROM ? found.trusted(secrets) : found;
        try {
            backUp(shelf().beforeUpgrade(format), holders, now, Headway.NONE);
        } catch (Refusal e) {
            throw new Refusal(e, "backup.beforeUpgrade", String.valueOf(e.getMessage()));
        }
        database.close();
        try (Staging staging = new Staging(folder)) {
            Files.copy(
                    folder.path().resolve(Database.FILE),
                    staging.folder().path().resolve(Database.FILE));
            try (Database copy = Database.open(staging.folder(), secrets)) {
                copy.migrate(Migrations.LATEST);
            }
            swap(staging, holders, secrets);
        } catch (IOException e) {
            throw new Refusal(e, "folder.unwritable", folder.path());
        }
    }

    private void backUp(Path file, Holders holders, OffsetDateTime now, Headway headway) {
        Secrets own = secrets.rotated();
        BackupHeader header = new BackupHeader(database.format(), now, handOn(holders, own));
        database.connected(connection -> BackupFile.write(file, header, own, new Snapshot(connection), headway));
    }

    private void swap(Staging staging, Holders holders, Secrets next) {
        new Keyring(staging.folder(), Migrations.LATEST, holders).save();
        database.close();
        try {
            staging.commit("");
            secrets = next;
            Staging.finish(folder);
        } finally {
            database.reopen(secrets);
        }
    }

    private Holders handOn(Holders holders, Secrets next) {
        Holders handed;
        try {
            handed = holders.handedOn(secrets, next);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new Refusal(e, "folder.damaged", folder.path().resolve(Keyring.FILE));
        }
        if (!handed.lines().containsKey(Keyring.RECOVERY)) {
            throw new Refusal("backup.noRecoveryKey", folder.path().resolve(Keyring.FILE));
        }
        return handed;
    }
}
