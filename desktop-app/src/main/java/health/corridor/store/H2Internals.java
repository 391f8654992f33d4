package health.corridor.store;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/** What Corridor needs of H2's store that is not public. Each has a test that fails if another H2 moves it. */
final class H2Internals {
    private H2Internals() {}

    /**
     * Points the file's header at the newest commit. H2 2.5.252 points it at the one before, so that once it reuses space
     * in the file, a kill often loses the newest though that was synced. The caller holds the store's lock.
     */
    static void writeHeader(MVStore store) {
        try {
            Method write = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
            write.setAccessible(true);
            write.invoke(store.getFileStore());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Has the next commit take the live pages of sparse chunks. The public {@code compact} would pick old chunks that are
     * nearly full before new ones that are nearly empty. The caller holds the store's lock.
     */
    static void rewriteSparse(MVStore store, int mostBytes, int mostPercentLive) {
        try {
            Method rewrite = FileStore.class.getDeclaredMethod("rewriteChunks", int.class, int.class);
            rewrite.setAccessible(true);
            rewrite.invoke(store.getFileStore(), mostBytes, mostPercentLive);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Strikes out the dead chunks that a killed commit had begun to write over. H2 2.5.252 notices them but leaves them on
     * its list, where they stop it reusing space, and make a later start go back to an older state. The caller holds the
     * store's lock.
     */
    static void forgetOverwritten(MVStore store) {
        Map<?, ?> chunks = (Map<?, ?>) field(store, "chunks");
        for (Object listed : List.copyOf(chunks.values())) {
            if (listed instanceof Chunk<?> chunk && chunk.block == 0 && chunk.maxLenLive == 0) {
                chunks.remove(chunk.id);
                ((Collection<?>) field(store, "deadChunks")).remove(chunk);
                ((Map<?, ?>) field(store, "layout")).remove("chunk." + Integer.toHexString(chunk.id));
            }
        }
    }

    /** The one chunk that the store's own list leaves out. */
    static Chunk<?> newestChunk(MVStore store) {
        return (Chunk<?>) field(store, "lastChunk");
    }

    private static Object field(MVStore store, String name) {
        try {
            Field field = FileStore.class.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(store.getFileStore());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
