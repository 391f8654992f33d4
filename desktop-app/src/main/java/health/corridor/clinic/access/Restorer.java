package health.corridor.clinic.access;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.AuditChain;
import health.corridor.clinic.core.AuditEntry;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Timing;
import health.corridor.store.BackupFile;
import health.corridor.store.DataFolder;
import health.corridor.store.Database;
import health.corridor.store.Keyring;
import health.corridor.store.RecoveryKey;
import health.corridor.store.Restoration;
import health.corridor.store.Secrets;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Optional;

/** Restores a backup, for an administrator whom the backup knows or for the holder of its recovery key. */
public final class Restorer {
    private final DataFolder folder;
    private final Timing timing;

    Restorer(DataFolder folder, Timing timing) {
        this.folder = folder;
        this.timing = timing;
    }

    /**
     * What a restore did.
     *
     * @param setAside the folder that keeps the clinic which was replaced, if one was
     */
    public record Restored(OffsetDateTime madeAt, Optional<Path> setAside) {
        /** What the user must know now. */
        public String inWords() {
            return Messages.text("backup.restored", Formats.dateTime(madeAt))
                    + setAside.map(path -> " " + Messages.text("backup.setAside", path))
                            .orElse("");
        }
    }

    /**
     * Who asks.
     *
     * @param userName empty when the secret is the recovery key
     */
    public static final class Claim {
        private final String userName;
        private final char[] secret;

        private Claim(String userName, char[] secret) {
            this.userName = userName;
            this.secret = secret;
        }

        /** A user, with the password that they had when the backup was made. */
        public static Claim user(String typedName, char[] password) {
            if (typedName.isBlank()) {
                throw InvalidForm.at("userName", "form.required");
            }
            return new Claim(Accounts.userName(typedName), password);
        }

        /** Whoever has the recovery key of that time. */
        public static Claim recoveryKey(String typed) {
            return new Claim("", RecoveryKey.asPassword(typed));
        }

        private Secrets unlock(BackupFile backup) {
            String made = Formats.dateTime(backup.madeAt());
            return userName.isEmpty()
                    ? backup.unlock(Keyring.RECOVERY, secret)
                            .orElseThrow(() -> InvalidForm.at("recoveryKey", "backup.wrongKey", made))
                    : backup.unlock(Accounts.holder(userName), secret)
                            .orElseThrow(() -> InvalidForm.at("password", "backup.wrongPassword", made));
        }
    }

    /** Reads the whole of a backup without restoring it, and returns when it was made. That shows nothing of a patient. */
    public static OffsetDateTime check(Path file, Claim claim, Progress progress) {
        BackupFile backup = BackupFile.at(file);
        backup.check(claim.unlock(backup), progress::report);
        return backup.madeAt();
    }

    /** Whether the folder holds a clinic, or what is left of one. */
    public boolean wouldReplace() {
        return Keyring.existsIn(folder) || Database.existsIn(folder);
    }

    /**
     * Makes the folder the clinic of the backup. Until that is whole, the folder stays as it was.
     *
     * @param replace whether a clinic that is there may be set aside
     */
    public Restored restore(Path file, Claim claim, boolean replace, Progress progress) {
        BackupFile backup = BackupFile.at(file);
        if (wouldReplace() && !replace) {
            throw InvalidForm.at("replace", "backup.wouldReplace", folder.path());
        }
        Secrets secrets = claim.unlock(backup);
        AuditEntry entry = new AuditEntry(
                timing.now(),
                claim.userName,
                Action.RESTORE_BACKUP.name(),
                null,
                "backup of " + backup.madeAt() + (claim.userName.isEmpty() ? ", with the recovery key" : ""));
        Optional<Path> setAside = Restoration.run(
                backup,
                secrets,
                folder,
                timing.now(),
                progress::report,
                database -> database.run(sql -> {
                    if (!claim.userName.isEmpty()
                            && StaffTable.find(sql, claim.userName)
                                    .filter(actor -> actor.may(Action.RESTORE_BACKUP))
                                    .isEmpty()) {
                        throw InvalidForm.at("userName", "backup.notAdministrator");
                    }
                    new AuditChain(secrets.auditKey()).append(sql, entry);
                }));
        return new Restored(backup.madeAt(), setAside);
    }
}
