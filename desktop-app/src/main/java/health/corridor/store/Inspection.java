package health.corridor.store;

import static health.corridor.store.CheckFile.BLOCK;

import java.io.IOException;
import java.util.Map;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;

/**
 * Looks at the file, without writing, before H2 opens it. Given a file that is cut short or garbled, H2 would go back to
 * an older state without a word, and then write over the rest.
 */
final class Inspection {
    private final RecordsFile file;
    private final Secrets secrets;
    private int deadBlocksMet;

    Inspection(RecordsFile file, Secrets secrets) {
        this.file = file;
        this.secrets = secrets;
    }

    /**
     * Returns only if H2 will find every commit that was acknowledged.
     *
     * @return how many reads of H2's own search for its newest commit will meet damage that does not matter
     */
    int pass() throws IOException {
        if (findsAll(builder().readOnly(), file.touched())) {
            return deadBlocksMet;
        }
        // After a crash H2 follows a trail to its newest commit. Where that is broken, a search of every block finds
        // it.
        if (file.acknowledged() == 0 || !searchFindsAll()) {
            throw new RecordsFile.Damage(null);
        }
        MVStore found = open(builder().recoveryMode());
        try {
            found.getStoreHeader().remove("clean"); // or H2 would again trust the list of chunks that misled it
            found.executeFilestoreOperation(() -> H2Internals.writeHeader(found));
            file.sync();
        } finally {
            found.closeImmediately();
        }
        if (!findsAll(builder().readOnly(), false)) {
            throw new RecordsFile.Damage(null);
        }
        return deadBlocksMet;
    }

    private boolean searchFindsAll() throws IOException {
        try {
            return findsAll(builder().readOnly().recoveryMode(), true);
        } catch (AssertionError unreadablePage) {
            return false; // where Java's assertions are on, H2 trips over the empty page that it put in its place
        }
    }

    private boolean findsAll(MVStore.Builder builder, boolean readAll) throws IOException {
        int before = file.damagedReads();
        MVStore store = open(builder);
        deadBlocksMet = file.damagedReads() - before;
        try {
            Map<String, Object> header = store.getStoreHeader();
            long closedAt = header.containsKey("clean") ? DataUtils.readHexLong(header, "version", 0) : 0;
            if (store.getFileStore().lastChunkVersion() < Math.max(1, Math.max(closedAt, file.acknowledged()))) {
                return false;
            }
            if (readAll) {
                checkLiveChunks(store);
            }
            return true;
        } finally {
            store.closeImmediately();
        }
    }

    /** While searching, H2 takes a page that it cannot read for an empty one, and so could list too few chunks. */
    private void checkLiveChunks(MVStore store) throws IOException {
        check(H2Internals.newestChunk(store));
        int damagedReads = file.damagedReads();
        Map<String, String> layout = store.getLayoutMap();
        if (file.damagedReads() > damagedReads) {
            throw new RecordsFile.Damage(null);
        }
        for (Map.Entry<String, String> entry : layout.entrySet()) {
            if (entry.getKey().startsWith("chunk.")) {
                Chunk<?> chunk = store.getFileStore().createChunk(entry.getValue());
                if (chunk.maxLenLive > 0) {
                    check(chunk);
                }
            }
        }
    }

    /** H2 counts its blocks from after the one that holds the salt. */
    private void check(Chunk<?> chunk) throws IOException {
        file.check((chunk.block + 1) * BLOCK, (chunk.block + 1 + chunk.len) * BLOCK);
    }

    private MVStore open(MVStore.Builder builder) {
        CheckedPath.offer(file);
        return builder.open();
    }

    private MVStore.Builder builder() {
        return new MVStore.Builder()
                .fileName(CheckedPath.PREFIX + file.path())
                .encryptionKey(secrets.databaseKeyHex().toCharArray())
                .autoCommitDisabled();
    }
}
