package health.corridor.store;

import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.ReadWriteLock;
import java.sql.Connection;
import java.io.IOException;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.h2.jdbcx.JdbcDataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.ArgumentFactory;

/** The encrypted H2 database. A transaction that has returned is on the disk. */
public final class Database implements AutoCloseable {
    static final String NAME = "records";
    static final String FILE = NAME + ".mv.db";

    /**
     * By default H2 holds commits in memory, where a kill loses them. Its trace file would quote patients' data in the
     * clear, and its exit hook would close the database under a test's last save.
     */
    private static final String SETTINGS =
            ";CIPHER=AES;WRITE_DELAY=0;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000;MAX_COMPACT_TIME=1000;CACHE_SIZE=65536";

    private final DataFolder folder;
    private final Jdbi jdbi;

    /** Shared by all work, and held alone while the file is being replaced. */
    private final ReadWriteLock use = new ReentrantReadWriteLock();

    private volatile HikariDataSource pool;

    private Database(DataFolder folder, HikariDataSource first) {
        this.folder = folder;
        this.pool = first;
        this.jdbi = Jdbi.create(() -> pool.getConnection());
        // Jdbi would bind a timestamp and lose the offset at which a thing was observed.
        ArgumentFactory keepOffsets =
                (type, value, config) -> value instanceof OffsetDateTime || value instanceof LocalDate
                        ? Optional.of((position, statement, context) -> statement.setObject(position, value))
                        : Optional.empty();
        jdbi.registerArgument(keepOffsets);
    }

    /** Whether the folder has a database file. */
    public static boolean existsIn(DataFolder folder) {
        return folder.has(FILE);
    }

    /** Removes what an interrupted set-up left behind. */
    public static void discard(DataFolder folder) {
        folder.delete(FILE);
    }

    /** Makes the database of a new clinic. */
    public static Database create(DataFolder folder, Secrets secrets) {
        return create(folder, secrets, Migrations.LATEST);
    }

    /** The same with the tables of a given format. */
    static Database create(DataFolder folder, Secrets secrets, int format) {
        Database database = new Database(folder, connect(folder, secrets, ""));
        try {
            database.migrate(format);
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Opens the database in whatever format it has. */
    static Database open(DataFolder folder, Secrets secrets) {
        return new Database(folder, connectToExisting(folder, secrets));
    }

    /** A missing or emptied file is refused, since H2 would put an empty clinic in its place. */
    private static HikariDataSource connectToExisting(DataFolder folder, Secrets secrets) {
        Path file = folder.path().resolve(FILE);
        if (file.toFile().length() == 0) {
            throw new Refusal("folder.damaged", file);
        }
        return connect(folder, secrets, ";IFEXISTS=TRUE");
    }

    private static HikariDataSource connect(DataFolder folder, Secrets secrets, String moreSettings) {
        JdbcDataSource h2 = new JdbcDataSource();
        h2.setURL("jdbc:h2:file:" + folder.path().resolve(NAME) + SETTINGS + moreSettings);
        h2.setUser("corridor");
        h2.setPassword(secrets.databaseKeyHex() + " corridor"); // the file's key, a space, the SQL user's password
        HikariConfig config = new HikariConfig();
        config.setDataSource(h2);
        config.setMaximumPoolSize(4);
        config.setMinimumIdle(1);
        config.setMaxLifetime(0); // H2 closes the file with its last connection
        try {
            return new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            throw new Refusal(e, "folder.damaged", folder.path().resolve(FILE));
        }
    }

    /** The format that the tables have. A newer one than this release's is refused. */
    int format() {
        try {
            int format = Migrations.applied(pool);
            if (format > Migrations.LATEST) {
                throw new Refusal("folder.newer", folder.path());
            }
            if (format == 0) {
                throw new Refusal("folder.damaged", folder.path().resolve(FILE));
            }
            return format;
        } catch (SQLException e) {
            throw new Refusal(e, "folder.damaged", folder.path().resolve(FILE));
        }
    }

    void migrate(int format) {
        try {
            Migrations.apply(pool, format);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Lends a connection for copying rows. */
    void connected(Copying work) {
        use.readLock().lock();
        try (Connection connection = pool.getConnection()) {
            work.on(connection);
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        } finally {
            use.readLock().unlock();
        }
    }

    /** Waits for the work under way, and keeps all other work waiting. */
    void alone(Runnable work) {
        use.writeLock().lock();
        try {
            work.run();
        } finally {
            use.writeLock().unlock();
        }
    }

    /** Connects again after {@link #close()}, to a file that has been replaced. */
    void reopen(Secrets secrets) {
        pool = connectToExisting(folder, secrets);
    }

    /** Does the work in one transaction, and forces it to the disk before returning. Inside another, it joins that one. */
    public <T> T transact(Function<Handle, T> work) {
        use.readLock().lock();
        try {
            return jdbi.withHandle(handle -> {
                if (handle.isInTransaction()) {
                    return work.apply(handle);
                }
                T result = handle.inTransaction(work::apply);
                handle.execute("CHECKPOINT SYNC");
                return result;
            });
        } finally {
            use.readLock().unlock();
        }
    }

    /** The same, for work that has no result. */
    public void run(Consumer<Handle> work) {
        transact(handle -> {
            work.accept(handle);
            return handle;
        });
    }

    @Override
    public void close() {
        pool.close();
    }

    /** Work on a plain connection. */
    @FunctionalInterface
    interface Copying {
        void on(Connection connection) throws IOException, SQLException;
    }
}
