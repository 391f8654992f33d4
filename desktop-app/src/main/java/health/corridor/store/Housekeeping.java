package health.corridor.store;

import health.corridor.text.Failures;
import java.lang.reflect.Method;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Keeps the file small. H2 writes each commit as a chunk, and keeps all of it while one page is live, so a walk test
 * leaves hundreds that are mostly dead. H2's own housekeeping comes only with delayed commits.
 */
final class Housekeeping {
    /**
     * Dead chunks are kept for this many commits, since H2's trail from its header to the newest commit is up to 20 long.
     * Its own rule of 45 s depends on the clock, and is there for writes that are not synced.
     */
    private static final int COMMITS_KEPT = 24;

    private static final int COMMITS_BETWEEN = 512;
    private static final int SPARSE_PERCENT = 50;
    private static final int MOST_BYTES_GATHERED = 8 << 20;
    private static final int MOST_BYTES_MOVED = 16 << 20;
    private static final int GAPS_BELOW_PERCENT = 80;

    private final MVStore store;
    private long round;
    private boolean failed;

    Housekeeping(MVStore store) {
        this.store = store;
        this.round = round();
        store.setVersionsToKeep(COMMITS_KEPT);
        store.setRetentionTime(0);
    }

    /** Now and then, gathers the live pages of sparse chunks into one. Rounds are counted across sessions. */
    synchronized void afterCommit() {
        if (round() != round) {
            round = round();
            attempt(this::gather);
        }
    }

    /** Gives back to the disk what a bounded amount of work can. */
    synchronized void beforeClosing() {
        attempt(() -> {
            RandomAccessStore file = (RandomAccessStore) store.getFileStore();
            if (file.getFillRate() * file.getChunksFillRate() / 100 < GAPS_BELOW_PERCENT) {
                store.setVersionsToKeep(0);
                gather();
                file.compactMoveChunks(100, MOST_BYTES_MOVED, store);
            }
        });
    }

    /** The public {@code compact} picks old chunks that are nearly full before new ones that are nearly empty. */
    private void gather() {
        store.executeFilestoreOperation(() -> {
            try {
                Method rewrite = FileStore.class.getDeclaredMethod("rewriteChunks", int.class, int.class);
                rewrite.setAccessible(true);
                rewrite.invoke(store.getFileStore(), MOST_BYTES_GATHERED, SPARSE_PERCENT);
            } catch (ReflectiveOperationException e) {
                giveUp(e); // thrown from here, it would close the database
            }
        });
        store.commit();
    }

    /** The work before this has been saved, and must not seem to have failed. */
    private void attempt(Runnable chore) {
        try {
            if (!failed) {
                chore.run();
            }
        } catch (RuntimeException e) {
            giveUp(e);
        }
    }

    private void giveUp(Exception cause) {
        failed = true;
        Failures.log(cause);
    }

    private long round() {
        return store.getCurrentVersion() / COMMITS_BETWEEN;
    }
}
