package health.corridor.clinic.backup;

import health.corridor.store.BackupFile;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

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
