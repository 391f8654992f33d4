package health.corridor.store;

import health.corridor.text.Failures;
import org.h2.mvstore.MVStore;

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
    private static final int BYTES_BETWEEN = 16 << 20;
    private static final int SPARSE_PERCENT = 50;
    private static final int MOST_BYTES_GATHERED = 8 << 20;

    private final MVStore store;
    private final RecordsFile file;
    private final int damagedReadsAtStart;
    private long round;
    private long writtenBefore;
    private boolean failed;

    Housekeeping(MVStore store, RecordsFile file) {
        this.file = file;
        this.store = store;
        this.damagedReadsAtStart = file.damagedReads();
        this.round = round();
        store.executeFilestoreOperation(() -> H2Internals.forgetOverwritten(store));
        store.setVersionsToKeep(COMMITS_KEPT);
        store.setRetentionTime(0);
    }

    /** Now and then, gathers the live pages of sparse chunks into one. Rounds are counted across sessions. */
    synchronized void afterCommit() {
        if (round() != round || file.bytesWritten() - writtenBefore > BYTES_BETWEEN) {
            attempt(this::gather);
            round = round();
            writtenBefore = file.bytesWritten();
        }
    }

    /** A failure is caught inside H2's lock, since one that passed through it would close the database. */
    private void gather() {
        store.executeFilestoreOperation(
                () -> attempt(() -> H2Internals.rewriteSparse(store, MOST_BYTES_GATHERED, SPARSE_PERCENT)));
        store.commit();
    }

    /** The work before this has been saved, and must not seem to have failed. A damaged file is not rearranged. */
    private void attempt(Runnable chore) {
        try {
            if (!failed && file.damagedReads() == damagedReadsAtStart) {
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
