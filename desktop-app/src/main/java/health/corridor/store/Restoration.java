package health.corridor.store;

import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes a clinic from a backup. It is built to one side, and takes the folder's place only when it is whole. */
public final class Restoration {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT);

    private Restoration() {}

    /**
     * Restores under a new database key.
     *
     * @param own what unlocking the backup gave
     * @param accept sees the restored and upgraded database first, and may refuse it by throwing
     * @return the subfolder that keeps the clinic which was there, if one was
     */
    public static Optional<Path> run(
            BackupFile backup,
            Secrets own,
            DataFolder folder,
            OffsetDateTime now,
            Headway headway,
            Consumer<Database> accept) {
        Secrets next = own.rotated();
        Optional<Path> kept = Optional.of(folder)
                .filter(used -> Keyring.existsIn(used) || Database.existsIn(used))
                .map(used -> freeName(used, now));
        try (Staging staging = new Staging(folder)) {
            try (Database database =
                    Database.create(staging.folder(), next, backup.header().format())) {
                database.connected(into -> backup.read(own, new Loader(into).reporting("backup.restoring", headway)));
                database.migrate(Migrations.LATEST);
                accept.accept(database);
            }
            new Keyring(
                            staging.folder(),
                            Migrations.LATEST,
                            backup.header().holders().handedOn(own, next))
                    .save();
            staging.commit(kept.map(path -> String.valueOf(path.getFileName())).orElse(""));
        } catch (GeneralSecurityException e) {
            throw new Refusal(e, "backup.damaged", backup.path());
        }
        Staging.finish(folder);
        return kept;
    }

    private static Path freeName(DataFolder folder, OffsetDateTime now) {
        String name = Staging.SET_ASIDE + STAMP.format(now);
        while (folder.has(name)) {
            name += "-2";
        }
        return folder.path().resolve(name);
    }
}
