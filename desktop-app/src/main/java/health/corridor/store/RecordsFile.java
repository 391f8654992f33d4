package health.corridor.store;

import static health.corridor.store.CheckFile.BLOCK;

import health.corridor.store.CheckFile.Mark;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The database file, beneath H2's encryption. H2's pages have no checksum, so each block that is read is compared with
 * the {@link CheckFile}. A block's checksum reaches the disk before the block does, and H2 writes only where nothing
 * live stands, so no crash leaves a live block at odds with its checksum.
 *
 * <p>It is a {@link RandomAccessFile} because interrupting a thread would close a channel, and the database with it.
 */
final class RecordsFile implements Closeable {
    /** The salt and the two copies of H2's header come first. These are rewritten in place, and check themselves. */
    private static final long HEADERS = 3L * BLOCK;

    private static final int SALT_AT = 10;
    private static final int AT_A_TIME = 256 * BLOCK;

    private final Path path;
    private final Path checksPath;
    private final RandomAccessFile file;
    private @Nullable CheckFile checks;
    private Mark mark = new Mark(0, 0, 0);
    private boolean unsynced;
    private boolean written;
    private long bytesWritten;
    private int damagedReads;
    private int damagedReadsAllowed = Integer.MAX_VALUE;
    private volatile @Nullable IOException writeFailure;

    /** Opens the file, and writes nothing yet. Checksums that belong to another file are ignored. */
    RecordsFile(Path path, Path checksPath) throws IOException {
        this.path = path;
        this.checksPath = checksPath;
        this.file = new RandomAccessFile(path.toFile(), "rw");
        try {
            Mark found = CheckFile.markIn(checksPath).orElse(null);
            if (found != null && found.salt() == salt()) {
                mark = found;
                checks = new CheckFile(checksPath);
            }
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Blocks that cannot be read, or are not as they were written. */
    static final class Damage extends IOException {
        private static final long serialVersionUID = 1L;

        Damage(@Nullable IOException cause) {
            super(cause);
        }
    }

    Path path() {
        return path;
    }

    /** The version that H2 must find; 0 when that is not known. */
    synchronized long acknowledged() {
        return mark.version();
    }

    /** Whether something has changed or copied the file since Corridor closed it. */
    synchronized boolean touched() throws IOException {
        return mark.closedAt() != 0 && mark.closedAt() != changedAt();
    }

    synchronized long bytesWritten() {
        return bytesWritten;
    }

    synchronized int damagedReads() {
        return damagedReads;
    }

    /** Refuses to write once more than this many reads in all have met damage. */
    synchronized void allowDamagedReads(int most) {
        damagedReadsAllowed = most;
    }

    /** Why nothing more is written, which leaves the file as a kill would. */
    @Nullable
    IOException writeFailure() {
        return writeFailure;
    }

    /** Starts to keep checksums, if there are none. That reads the whole file once. */
    synchronized void keepChecks() throws IOException {
        if (checks != null) {
            return;
        }
        writing(() -> {
            sync();
            CheckFile fresh = new CheckFile(checksPath);
            try {
                fresh.clear();
                for (long position = HEADERS; position < size(); position += AT_A_TIME) {
                    fresh.put(position, read(position, (int) Math.min(AT_A_TIME, size() - position)));
                }
                fresh.sync();
                mark = new Mark(salt(), 0, 0);
                fresh.put(mark);
            } catch (IOException e) {
                fresh.close();
                throw e;
            }
            checks = fresh;
        });
    }

    synchronized long size() throws IOException {
        return file.length();
    }

    synchronized byte[] read(long position, int length) throws Damage {
        byte[] bytes = new byte[length];
        try {
            file.seek(position);
            file.readFully(bytes);
            if (checks == null || position < HEADERS || checks.matches(position, bytes)) {
                return bytes;
            }
        } catch (IOException e) {
            damagedReads++;
            throw new Damage(e);
        }
        damagedReads++;
        throw new Damage(null);
    }

    /** Reads a stretch only to check it. */
    void check(long from, long until) throws Damage {
        for (long position = from; position < until; position += AT_A_TIME) {
            read(position, (int) Math.min(AT_A_TIME, until - position));
        }
    }

    /** Writes whole blocks. What came before is forced out first, since these may take the place of what it replaced. */
    synchronized void write(long position, byte[] blocks) throws IOException {
        writing(() -> {
            if (position >= HEADERS) {
                sync();
                if (checks != null) {
                    checks.put(position, blocks);
                    checks.sync();
                }
            }
            long before = size();
            bytesWritten += blocks.length;
            unsynced = true;
            try {
                file.seek(position);
                file.write(blocks);
            } catch (IOException e) {
                file.setLength(before); // gives back what a full disk took of it
                throw e;
            }
        });
    }

    synchronized void truncate(long size) throws IOException {
        writing(() -> {
            unsynced = true;
            file.setLength(Math.min(size, size()));
        });
    }

    synchronized void sync() throws IOException {
        if (unsynced) {
            writing(file.getFD()::sync);
            unsynced = false;
        }
    }

    /** Forces a version that H2 has written to the disk, and notes that no older one will do from now on. */
    synchronized void acknowledge(long version) throws IOException {
        sync();
        if (version > mark.version()) {
            writing(() -> note(new Mark(mark.salt(), version, 0)));
        }
    }

    @Nullable
    FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return file.getChannel().tryLock(position, size, shared);
    }

    @Override
    public synchronized void close() throws IOException {
        file.close();
        CheckFile kept = checks;
        if (kept != null) {
            try (kept) {
                if (written && writeFailure == null) {
                    note(new Mark(mark.salt(), mark.version(), changedAt()));
                }
            } finally {
                checks = null;
            }
        }
    }

    private void writing(Step step) throws IOException {
        if (writeFailure != null) {
            throw new IOException(writeFailure);
        }
        if (damagedReads > damagedReadsAllowed) {
            throw new Damage(null);
        }
        try {
            written = true;
            if (mark.closedAt() != 0) {
                note(new Mark(mark.salt(), mark.version(), 0));
            }
            step.run();
        } catch (IOException e) {
            writeFailure = e;
            throw e;
        }
    }

    private void note(Mark next) throws IOException {
        mark = next;
        if (checks != null) {
            checks.put(next);
        }
    }

    private long salt() throws IOException {
        if (size() < BLOCK) {
            return 0;
        }
        file.seek(SALT_AT);
        return file.readLong();
    }

    private long changedAt() throws IOException {
        return Files.getLastModifiedTime(path).to(TimeUnit.MICROSECONDS);
    }

    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }
}
