package health.corridor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.text.Failures;
import health.corridor.text.Refusal;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The folder that holds one clinic, locked against other processes for as long as this is open. */
public final class DataFolder implements AutoCloseable {
    /** Closing any channel on a file drops the process's lock on it, so a second one must never be opened. */
    private static final Set<Path> OWNED = ConcurrentHashMap.newKeySet();

    private static final String LOCK = "lock";
    private static final long NEXT_TO_NO_BYTES = 1 << 20;

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Takes the folder, making it if need be. */
    public static DataFolder open(Path folder) {
        if (folder.toAbsolutePath().toString().contains(";")) {
            throw new Refusal("folder.semicolon", folder); // H2 would read the rest of the path as settings
        }
        try {
            Path path = create(folder).toRealPath();
            if (posix(path) && !Files.isWritable(path)) {
                throw new Refusal("folder.unwritable", folder);
            }
            if (!OWNED.add(path)) {
                throw new Refusal("folder.inUse", folder);
            }
            return finished(lock(path));
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    /** Says why a write failed. The system may word its reason in any language, so the disk is asked as well. */
    static Refusal cannotWrite(Path folder, IOException cause) {
        File disk = folder.toFile();
        boolean full = disk.isDirectory() && disk.canWrite() && disk.getUsableSpace() < NEXT_TO_NO_BYTES;
        return new Refusal(cause, full || Failures.noRoom(cause) ? "folder.full" : "folder.unwritable", folder);
    }

    private static DataFolder finished(DataFolder folder) {
        try {
            Staging.finish(folder);
            return folder;
        } catch (Refusal e) {
            folder.close();
            throw e;
        }
    }

    private static Path create(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return folder;
        }
        Files.createDirectories(folder);
        if (posix(folder)) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        return folder;
    }

    private static boolean posix(Path folder) {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static DataFolder lock(Path path) throws IOException {
        try {
            FileChannel channel =
                    FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new Refusal("folder.inUse", path);
            }
            return new DataFolder(path, channel);
        } catch (IOException | Refusal e) {
            OWNED.remove(path);
            throw e;
        }
    }

    /** Where the folder is. */
    public Path path() {
        return path;
    }

    /** Whether a path leads, by whatever links, to the file that keeps other processes out. */
    boolean isLock(Path file) {
        try {
            return Files.isSameFile(file, path.resolve(LOCK));
        } catch (IOException noSuchFile) {
            return false;
        }
    }

    /** Whether the folder holds a file of this name. */
    public boolean has(String name) {
        return Files.exists(path.resolve(name));
    }

    /** The text of a small file; empty when there is none. */
    public String read(String name) {
        try {
            return has(name) ? new String(Files.readAllBytes(path.resolve(name)), UTF_8) : "";
        } catch (IOException e) {
            throw new Refusal(e, "folder.damaged", path.resolve(name));
        }
    }

    /** Replaces a small file so that, after a crash, it holds either all of the old text or all of the new. */
    public void write(String name, String text) {
        Path draft = path.resolve(name + ".new");
        try {
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(text.getBytes(UTF_8));
                out.getFD().sync();
            }
            Files.move(draft, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            Disk.syncFolder(path);
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    /** Removes a file, if it is there. */
    public void delete(String name) {
        try {
            Files.deleteIfExists(path.resolve(name));
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            OWNED.remove(path);
        }
    }
}
