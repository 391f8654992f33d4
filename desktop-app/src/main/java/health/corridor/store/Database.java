package health.corridor.store;

import health.corridor.text.Refusal;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.ArgumentFactory;

/**
 * The encrypted H2 database. A transaction that has returned is on the disk. A failed write stops H2, and the next piece
 * of work starts it again, so a session outlasts a full disk.
 */
public final class Database implements AutoCloseable {
    static final String NAME = "records";
    static final String FILE = NAME + ".mv.db";
    static final String CHECKS = NAME + ".check";

    private final DataFolder folder;
    private final Jdbi jdbi;

    /** Shared by all work, and held alone while the file is being replaced or opened again. */
    private final ReentrantReadWriteLock use = new ReentrantReadWriteLock();

    private volatile Engine engine;
    private Secrets secrets;
    private boolean closed;

    private Database(DataFolder folder, Secrets secrets, Engine first) {
        this.folder = folder;
        this.secrets = secrets;
        this.engine = first;
        this.jdbi = Jdbi.create(() -> engine.connections().getConnection());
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
        folder.delete(CHECKS);
    }

    /** Makes the database of a new clinic. */
    public static Database create(DataFolder folder, Secrets secrets) {
        return create(folder, secrets, Migrations.LATEST);
    }

    /** The same with the tables of a given format. */
    static Database create(DataFolder folder, Secrets secrets, int format) {
        Database database = new Database(folder, secrets, Engine.create(folder, secrets));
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
        return new Database(folder, secrets, Engine.open(folder, secrets));
    }

    /**
     * The format that the tables have. A newer one than this release's is refused. An older one gets no checksums, since
     * its own release may yet write to it.
     */
    int format() {
        return using(running -> {
            int format = Migrations.applied(running.connections());
            if (format > Migrations.LATEST) {
                throw new Refusal("folder.newer", folder.path());
            }
            if (format == 0) {
                throw new Refusal("folder.damaged", folder.path().resolve(FILE));
            }
            if (format == Migrations.LATEST) {
                running.keepChecks();
            }
            return format;
        });
    }

    void migrate(int format) {
        using(running -> {
            Migrations.apply(running.connections(), format);
            running.keepChecks();
            running.acknowledge();
            return format;
        });
    }

    /** Lends a connection for copying rows. */
    void connected(Copying work) {
        using(running -> {
            try (Connection connection = running.connections().getConnection()) {
                work.on(connection);
            }
            running.acknowledge();
            return work;
        });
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

    /** Connects again after {@link #close()}, to a file that has been replaced. If that fails, later work tries again. */
    synchronized void reopen(Secrets next) {
        secrets = next;
        closed = false;
        engine = Engine.open(folder, next);
    }

    /** Does the work in one transaction, and forces it to the disk before returning. Inside another, it joins that one. */
    public <T> T transact(Function<Handle, T> work) {
        return using(running -> jdbi.withHandle(handle -> {
            if (handle.isInTransaction()) {
                return work.apply(handle);
            }
            T result = handle.inTransaction(sql -> running.unharmed(() -> work.apply(sql)));
            running.acknowledge();
            return result;
        }));
    }

    /** The same, for work that has no result. */
    public void run(Consumer<Handle> work) {
        transact(handle -> {
            work.accept(handle);
            return handle;
        });
    }

    @Override
    public synchronized void close() {
        closed = true;
        engine.close();
    }

    private <T> T using(Use<T> work) {
        if (engine.stopped() && use.getReadHoldCount() == 0) {
            alone(this::restart);
        }
        use.readLock().lock();
        Engine running = engine;
        try {
            return work.of(running);
        } catch (IOException | SQLException | RuntimeException e) {
            throw running.explained(e);
        } finally {
            use.readLock().unlock();
        }
    }

    private synchronized void restart() {
        if (!closed && engine.stopped()) {
            engine.close();
            engine = Engine.open(folder, secrets);
        }
    }

    /** Work on a plain connection. */
    @FunctionalInterface
    interface Copying {
        void on(Connection connection) throws IOException, SQLException;
    }

    @FunctionalInterface
    private interface Use<T> {
        T of(Engine running) throws IOException, SQLException;
    }
}
