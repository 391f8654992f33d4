package health.corridor.store;

import health.corridor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * Replaces the database and its keyring together. The new pair is made in a subfolder, and one renaming of that folder
 * commits to it. After a crash, what was not committed is removed and what was is moved into place.
 */
final class Staging implements AutoCloseable {
    /** The start of the names of the folders in which replaced clinics are kept. */
    static final String SET_ASIDE = "replaced-";

    /** Names that nobody would give to a clinic's folder, since what is found under them is moved or removed. */
    static final String PREPARING = ".corridor-swap-preparing";

    static final String COMMITTED = ".corridor-swap-committed";

    /** The keyring, the database, its checksums and H2's scratch files; not a user's records.csv or records.mv.db.bak. */
    private static final String CLINIC_FILE = "keys\\.properties|records\\.(mv\\.db|check|.+\\.temp\\.db)";

    /** Stands until the old files are out of the way, and names the folder that keeps them, if any. */
    private static final String OLD = "old";

    private final Path home;
    private final DataFolder next;

    Staging(DataFolder folder) {
        home = folder.path();
        finish(folder);
        next = DataFolder.open(home.resolve(PREPARING));
    }

    /** Completes or drops a replacement that was cut short. */
    static void finish(DataFolder folder) {
        Path home = folder.path();
        try {
            remove(home.resolve(PREPARING));
            Path committed = home.resolve(COMMITTED);
            if (Files.isDirectory(committed)) {
                clearOld(home, committed.resolve(OLD));
                move(clinicFiles(committed), home);
                remove(committed);
            }
        } catch (IOException e) {
            throw new Refusal(e, "folder.unwritable", home);
        }
    }

    /** The keyring, the database and the files that go with it. */
    static List<Path> clinicFiles(Path folder) throws IOException {
        return Disk.list(folder).stream()
                .filter(file -> String.valueOf(file.getFileName()).matches(CLINIC_FILE))
                .toList();
    }

    /** Where the new pair is made. */
    DataFolder folder() {
        return next;
    }

    /**
     * Commits; {@link #finish} then makes the move. Both databases must be closed.
     *
     * @param keptAs the subfolder that takes the old files; empty to delete them
     */
    void commit(String keptAs) {
        try {
            for (Path file : clinicFiles(next.path())) {
                Disk.sync(file);
            }
            next.write(OLD, keptAs);
            Disk.syncFolder(next.path());
            next.close();
            Files.move(next.path(), home.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
            Disk.syncFolder(home);
        } catch (IOException e) {
            throw new Refusal(e, "folder.unwritable", home);
        }
    }

    @Override
    public void close() {
        next.close();
        try {
            remove(next.path());
        } catch (IOException e) {
            throw new Refusal(e, "folder.unwritable", home);
        }
    }

    private static void clearOld(Path home, Path order) throws IOException {
        if (!Files.exists(order)) {
            return;
        }
        String keptAs = Files.readString(order);
        if (keptAs.matches(SET_ASIDE + "[0-9-]+")) {
            move(clinicFiles(home), Files.createDirectories(home.resolve(keptAs)));
        }
        for (Path file : clinicFiles(home)) {
            Files.delete(file);
        }
        Disk.syncFolder(home);
        Files.delete(order);
        Disk.syncFolder(order.resolveSibling(""));
    }

    private static void move(List<Path> files, Path folder) throws IOException {
        for (Path file : files) {
            Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
        Disk.syncFolder(folder);
    }

    /** Removes only what Corridor puts there. */
    private static void remove(Path folder) throws IOException {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        for (Path file : Disk.list(folder)) {
            if (String.valueOf(file.getFileName()).matches("(lock|old|" + CLINIC_FILE + ")(\\.new)?")) {
                Files.delete(file);
            }
        }
        if (Disk.list(folder).isEmpty()) {
            Files.delete(folder);
        }
    }
}
