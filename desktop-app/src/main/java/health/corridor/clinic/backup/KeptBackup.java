package health.corridor.clinic.backup;

import health.corridor.store.BackupFile;
import org.jspecify.annotations.Nullable;
import java.time.OffsetDateTime;
import java.nio.file.Path;
import health.corridor.text.Refusal;

/**
 * One of the backups that Corridor made by itself.
 *
 * @param madeAt null when the file cannot be read
 */
public record KeptBackup(Path file, @Nullable OffsetDateTime madeAt, long bytes) {
    static KeptBackup at(Path file) {
        long bytes = file.toFile().length();
        try {
            return new KeptBackup(file, BackupFile.at(file).madeAt(), bytes);
        } catch (Refusal unreadable) {
            return new KeptBackup(file, null, bytes);
        }
    }
}
