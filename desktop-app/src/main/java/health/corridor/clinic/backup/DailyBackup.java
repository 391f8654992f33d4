package health.corridor.clinic.backup;

import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.AuditChain;
import health.corridor.clinic.core.AuditEntry;
import health.corridor.clinic.core.Chore;
import health.corridor.clinic.core.Timing;
import health.corridor.store.BackupShelf;
import health.corridor.store.Vault;
import health.corridor.text.Failures;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Makes one backup on each day that the records are open, and removes those that have expired. */
public final class DailyBackup implements AutoCloseable {
    private static final Duration LOOK = Duration.ofMinutes(1);
    private static final int LOOKS_AFTER_FAILURE = 60;

    /** Room for a few days' walk tests. */
    private static final long SPARE_BYTES = 200L << 20;

    private final Vault vault;
    private final Timing timing;
    private final Consumer<String> warn;
    private final Chore chore;
    private int looksToSkip;

    /**
     * A job that has not started.
     *
     * @param walking whether a walk test is under way, to which a backup gives way; asked on any thread
     * @param warn hears, on the job's thread, why there is no backup where there should be one
     */
    public DailyBackup(Session session, Timing timing, BooleanSupplier walking, Consumer<String> warn) {
        this.vault = session.vault();
        this.timing = timing;
        this.warn = warn;
        this.chore = new Chore("daily backup", walking);
    }

    /** Looks every minute from now until the close. */
    public void start() {
        start(LOOK);
    }

    void start(Duration every) {
        chore.repeat(every, every, this::look);
    }

    /** Makes today's backup if there is none. After a failure it waits an hour. */
    void look() {
        if (chore.mustYield() || (looksToSkip > 0 && --looksToSkip > 0)) {
            return;
        }
        try {
            backUp(vault.shelf());
        } catch (CancellationException gaveWay) {
            looksToSkip = 0;
        } catch (RuntimeException e) {
            looksToSkip = LOOKS_AFTER_FAILURE;
            warn.accept(Messages.text("backup.dailyFailed", Failures.sentence(e)));
            log("BACKUP_FAILED");
        }
    }

    @Override
    public void close() {
        chore.close();
    }

    /** A drive that is unplugged or full is reported, and must not leave the day with no backup at all. */
    private void backUp(BackupShelf shelf) {
        BackupPlan plan = BackupPlan.of(shelf);
        try {
            if (!plan.folderIsUsable()) {
                throw new Refusal("backup.folderGone", plan.folder());
            }
            backUp(shelf, shelf.chosenPlace().orElse(shelf.usualPlace()), plan.retention());
        } catch (Refusal e) {
            if (plan.folder().isEmpty()) {
                throw e;
            }
            backUp(shelf, shelf.usualPlace(), plan.retention());
            throw new Refusal(e, "backup.elsewhere", String.valueOf(e.getMessage()), shelf.usualPlace());
        }
    }

    /** Nothing is removed until today's backup has been verified. */
    private void backUp(BackupShelf shelf, Path place, Retention retention) {
        LocalDate today = timing.now().toLocalDate();
        if (shelf.days(place).contains(today)) {
            return;
        }
        shelf.prepare(place, SPARE_BYTES);
        vault.backUp(shelf.daily(place, today), timing.now(), chore.yielding()::report);
        log("DAILY_BACKUP");
        retention.expired(shelf.days(place), today).forEach(day -> shelf.remove(place, day));
    }

    private void log(String deed) {
        AuditEntry entry = new AuditEntry(timing.now(), "(system)", deed, null, "");
        vault.database().run(sql -> new AuditChain(vault.auditKey()).append(sql, entry));
    }
}
