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

    Inspection(RecordsFile file, Secrets secrets) {
        this.file = file;
        this.secrets = secrets;
    }

    /** Returns only if H2 will find every commit that was acknowledged. */
    void pass() throws IOException {
        if (findsAll(builder().readOnly(), file.touched())) {
            return;
        }
        // After a crash H2 follows a trail to its newest commit. Where that is broken, a search of every block finds it.
        if (file.acknowledged() == 0 || !findsAll(builder().readOnly().recoveryMode(), true)) {
            throw new RecordsFile.Damage(null);
        }
        open(builder().recoveryMode()).close(); // points the header at what was found
    }

    private boolean findsAll(MVStore.Builder builder, boolean readAll) throws IOException {
        MVStore store = open(builder);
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

    private void checkLiveChunks(MVStore store) throws IOException {
        for (Map.Entry<String, String> entry : store.getLayoutMap().entrySet()) {
            if (entry.getKey().startsWith("chunk.")) {
                Chunk<?> chunk = store.getFileStore().createChunk(entry.getValue());
                if (chunk.maxLenLive > 0) {
                    check(chunk.block, chunk.len);
                }
            }
        }
    }

    /** H2 counts its blocks from after the one that holds the salt. */
    private void check(long block, int blocks) throws IOException {
        file.check((block + 1) * BLOCK, (block + 1 + blocks) * BLOCK);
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
