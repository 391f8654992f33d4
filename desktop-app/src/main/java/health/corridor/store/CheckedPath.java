package health.corridor.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/** Leads H2 to a {@link RecordsFile}. It is public only because H2 makes its instances by reflection. */
public final class CheckedPath extends FilePathWrapper {
    /** What H2's name for such a file starts with. */
    static final String PREFIX = "checked:";

    private static final Map<Path, RecordsFile> OFFERED = new ConcurrentHashMap<>();

    static {
        FilePath.register(new CheckedPath());
    }

    /** Lets H2 open the file once, so that the pool cannot reopen a failed database behind {@link Inspection}'s back. */
    static void offer(RecordsFile file) {
        OFFERED.put(file.path(), file);
    }

    static void withdraw(RecordsFile file) {
        OFFERED.remove(file.path(), file);
    }

    @Override
    public String getScheme() {
        return "checked";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        RecordsFile file = OFFERED.remove(Path.of(getBase().toString()));
        if (file == null) {
            throw new IOException("The file is not on offer");
        }
        return new Channel(file, !mode.equals("r"));
    }

    /** Closing it leaves the file open for its owner. */
    private static final class Channel extends FileBaseDefault {
        private final RecordsFile file;
        private final boolean writable;

        Channel(RecordsFile file, boolean writable) {
            this.file = file;
            this.writable = writable;
        }

        @Override
        public int read(ByteBuffer into, long position) throws IOException {
            int length = into.remaining();
            into.put(file.read(position, length));
            return length;
        }

        @Override
        public int write(ByteBuffer from, long position) throws IOException {
            byte[] blocks = new byte[from.remaining()];
            from.get(blocks);
            forWriting().write(position, blocks);
            return blocks.length;
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            forWriting().truncate(size);
        }

        @Override
        public void force(boolean metaData) throws IOException {
            file.sync();
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return file.tryLock(position, size, shared);
        }

        private RecordsFile forWriting() throws IOException {
            if (!writable) {
                throw new IOException("The file is open for reading");
            }
            return file;
        }
    }
}
