package health.corridor.clinic.backup;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Progress;
import health.corridor.store.BackupFile;
import health.corridor.store.BackupShelf;
import health.corridor.store.Vault;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** An administrator's use cases for backups. Restoring comes before signing in, and is the front door's. */
public final class Backups {
    /** What the name of a backup ends with, after a dot. */
    public static final String EXTENSION = BackupFile.EXTENSION;

    private final Gate gate;
    private final Vault vault;

    /** The use cases, for the gate's actor. */
    public Backups(Gate gate, Vault vault) {
        this.gate = gate;
        this.vault = vault;
    }

    /**
     * The plan, and the backups that are kept, newest first.
     *
     * @param usualFolder where they go when the plan names no folder
     */
    public record Overview(BackupPlan plan, Path usualFolder, List<KeptBackup> kept) {}

    /** The plan, and what it has kept. */
    public Overview overview() {
        gate.run(Action.VIEW_BACKUPS, work -> {});
        BackupShelf shelf = vault.shelf();
        return new Overview(
                BackupPlan.of(shelf),
                shelf.usualPlace(),
                shelf.all().stream()
                        .map(KeptBackup::at)
                        .sorted(Comparator.comparing(
                                KeptBackup::madeAt, Comparator.nullsFirst(Comparator.reverseOrder())))
                        .toList());
    }

    /** Changes the plan, from the fields of {@link BackupPlan#form()}. */
    public void savePlan(Form typed) {
        BackupPlan plan = gate.perform(Action.PLAN_BACKUPS, work -> {
            FormReader form = new FormReader(typed);
            BackupPlan read = BackupPlan.read(form);
            if (!read.folderIsUsable()) {
                form.reject("folder", "backup.badFolder");
            }
            form.check();
            return read;
        });
        vault.shelf().saveSettings(plan.form().fields());
    }

    /** Writes and verifies a backup. Its audit entry comes first, so that the backup holds it too. */
    public void write(Path file, Progress progress) {
        gate.run(Action.BACK_UP, work -> {});
        vault.backUp(file, gate.timing().now(), progress::report);
    }
}
