package health.corridor.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import health.corridor.text.Failures;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.MVStore;

/** H2, from one opening of the file until it is closed or a write fails. */
final class Engine implements AutoCloseable {
    /**
     * By default H2 holds commits in memory, where a kill loses them. Its trace file would quote patients' data in the
     * clear, and its exit hook would close the database under a test's last save.
     */
    private static final String SETTINGS =
            ";CIPHER=AES;WRITE_DELAY=0;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000;MAX_COMPACT_TIME=0;CACHE_SIZE=65536";

    private final RecordsFile file;

    /** H2 closes the file with its last connection, so one is held outside the pool. */
    private final Connection first;

    private final org.h2.engine.Database h2;
    private final MVStore store;
    private final Housekeeping housekeeping;
    private final HikariDataSource pool;

    /** As it opens, H2 takes a table whose first page cannot be read for an empty one, so damaged reads are counted. */
    private Engine(RecordsFile file, Secrets secrets, int damagedReadsAllowed) throws IOException, SQLException {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:" + CheckedPath.PREFIX + file.path().resolveSibling(Database.NAME) + SETTINGS);
        source.setUser("corridor");
        source.setPassword(secrets.databaseKeyHex() + " corridor"); // the file's key, a space, the SQL user's password
        CheckedPath.offer(file);
        file.allowDamagedReads(damagedReadsAllowed);
        this.file = file;
        this.first = source.getConnection();
        this.h2 = ((SessionLocal) first.unwrap(JdbcConnection.class).getSession()).getDatabase();
        if (file.damagedReads() > damagedReadsAllowed) {
            h2.shutdownImmediately();
            throw new RecordsFile.Damage(null);
        }
        file.allowDamagedReads(Integer.MAX_VALUE);
        this.store = h2.getStore().getMvStore();
        this.housekeeping = new Housekeeping(store, file);
        HikariConfig config = new HikariConfig();
        config.setDataSource(source);
        config.setMaximumPoolSize(4);
        config.setMinimumIdle(1);
        config.setMaxLifetime(0);
        config.setInitializationFailTimeout(-1);
        this.pool = new HikariDataSource(config);
    }

    /** Starts a new file. */
    static Engine create(DataFolder folder, Secrets secrets) {
        return start(folder, secrets, false);
    }

    /** A missing or emptied file is refused, since H2 would put an empty clinic in its place. */
    static Engine open(DataFolder folder, Secrets secrets) {
        Path path = folder.path().resolve(Database.FILE);
        if (path.toFile().length() == 0) {
            throw new Refusal("folder.damaged", path);
        }
        return start(folder, secrets, true);
    }

    private static Engine start(DataFolder folder, Secrets secrets, boolean inspect) {
        RecordsFile file;
        try {
            file = new RecordsFile(
                    folder.path().resolve(Database.FILE), folder.path().resolve(Database.CHECKS));
        } catch (IOException e) {
            throw DataFolder.cannotWrite(folder.path(), e);
        }
        try {
            int harmless = inspect ? new Inspection(file, secrets).pass() : 0;
            return new Engine(file, secrets, file.damagedReads() + harmless);
        } catch (IOException | SQLException | RuntimeException e) {
            release(file);
            IOException failure = file.writeFailure();
            throw failure == null
                    ? new Refusal(e, "folder.damaged", file.path())
                    : DataFolder.cannotWrite(folder.path(), failure);
        }
    }

    DataSource connections() {
        return pool;
    }

    /** Whether the file has to be opened afresh. */
    boolean stopped() {
        return file.writeFailure() != null || store.isClosed();
    }

    /** See {@link RecordsFile#keepChecks()}. */
    void keepChecks() {
        try {
            file.keepChecks();
        } catch (IOException e) {
            throw explained(e);
        }
    }

    /** Does work that fails if it met damage, even where H2 or the work itself made light of that. */
    <T> T unharmed(Supplier<T> work) {
        int before = file.damagedReads();
        T result = work.get();
        if (file.damagedReads() > before) {
            throw new Refusal("folder.damaged", file.path());
        }
        return result;
    }

    /** Forces all that is committed to the disk. */
    void acknowledge() {
        store.commit();
        AtomicLong version = new AtomicLong();
        store.executeFilestoreOperation(() -> {
            version.set(store.getFileStore().lastChunkVersion());
            if (version.get() > file.acknowledged()) {
                H2Internals.writeHeader(store);
            }
        });
        if (stopped()) {
            throw new IllegalStateException("H2 stopped during a commit");
        }
        try {
            file.acknowledge(version.get());
        } catch (IOException e) {
            throw explained(e);
        }
        housekeeping.afterCommit();
    }

    /** A sentence about the disk or the file, if that is what lies behind a failure. */
    RuntimeException explained(Exception failure) {
        IOException unwritten = file.writeFailure();
        if (unwritten != null) {
            return DataFolder.cannotWrite(file.path().resolveSibling(""), unwritten);
        }
        if (Failures.causes(failure).anyMatch(RecordsFile.Damage.class::isInstance)) {
            return new Refusal(failure, "folder.damaged", file.path());
        }
        return failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
    }

    /** All that was acknowledged is on the disk already, so a failure here is only logged. */
    @Override
    public void close() {
        if (pool.isClosed()) {
            return;
        }
        pool.close();
        try {

            if (stopped()) {
                h2.shutdownImmediately();
            }
            first.close();
        } catch (SQLException e) {
            if (file.writeFailure() == null) {
                Failures.log(e);
            }
        } finally {
            release(file);
        }
    }

    private static void release(RecordsFile file) {
        CheckedPath.withdraw(file);
        try {
            file.close();
        } catch (IOException e) {
            Failures.log(e);
        }
    }
}
