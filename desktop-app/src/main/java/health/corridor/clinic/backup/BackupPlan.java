package health.corridor.clinic.backup;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.store.BackupShelf;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Where the daily backups go, and how many are kept.
 *
 * @param folder empty for the place inside the data folder
 */
public record BackupPlan(String folder, Retention retention) {
    private static final int MOST = 366;
    private static final int LONGEST_PATH = 1000;

    /** The plan in force. Settings that were edited into nonsense are refused, rather than guessed at. */
    static BackupPlan of(BackupShelf shelf) {
        FormReader form =
                new FormReader(new BackupPlan("", Retention.USUAL).form().with(new Form(shelf.settings())));
        BackupPlan plan = read(form);
        try {
            form.check();
        } catch (InvalidForm e) {
            throw shelf.settingsDamaged(e);
        }
        return plan;
    }

    /** Reads the fields {@code folder}, {@code days}, {@code weeks} and {@code months}. */
    static BackupPlan read(FormReader form) {
        return new BackupPlan(
                form.text("folder", LONGEST_PATH),
                new Retention(count(form, "days", 2), count(form, "weeks", 0), count(form, "months", 0)));
    }

    /** The plan as its form's fields. */
    public Form form() {
        return Form.EMPTY
                .with("folder", folder)
                .with("days", retention.days())
                .with("weeks", retention.weeks())
                .with("months", retention.months());
    }

    boolean folderIsUsable() {
        try {
            Path path = Path.of(folder);
            return folder.isEmpty() || (path.isAbsolute() && Files.isDirectory(path) && Files.isWritable(path));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static int count(FormReader form, String field, int least) {
        if (form.blank(field)) {
            form.reject(field, "form.required");
        }
        return Objects.requireNonNullElse(form.whole(field, least, MOST), MOST);
    }
}
