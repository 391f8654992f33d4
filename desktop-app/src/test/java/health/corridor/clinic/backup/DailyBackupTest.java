package health.corridor.clinic.backup;

import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.refusedFields;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.drivers.testing.Waiting;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DailyBackupTest {
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private TestClinic records;

    @BeforeEach
    void open() {
        records = new TestClinic(folder.resolve("data"));
    }

    @AfterEach
    void close() {
        records.close();
    }

    @Test
    void eachDayGetsOneBackupAndOnlyItsOwnExpiredOnesGo() throws IOException {
        Path drive = Files.createDirectory(folder.resolve("drive"));
        Path anothers =
                Files.writeString(drive.resolve("daily-2020-01-01-00000000.corridor-backup"), "another clinic's");
        assertThat(refusedFields(() -> plan(folder.resolve("nowhere"), 1))).containsExactlyInAnyOrder("folder", "days");
        plan(drive, 2);

        for (int day : new int[] {0, 0, 1, 5, 5}) {
            job(day, () -> false).look();
        }

        assertThat(kept())
                .extracting(KeptBackup::madeAt)
                .containsExactly(
                        TODAY.plusDays(5).toOffsetDateTime(), TODAY.plusDays(1).toOffsetDateTime());
        assertThat(anothers).exists();
        assertThat(logged("DAILY_BACKUP")).isEqualTo(3);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWalkStopsABackupWhichIsMadeAfterIt() {
        AtomicInteger asked = new AtomicInteger();
        DailyBackup job = job(0, () -> asked.incrementAndGet() == 2);

        job.look();
        assertThat(folder.resolve("data/backups")).isEmptyDirectory();

        job.start(Duration.ofMillis(1));
        Waiting.until("a backup", () -> logged("DAILY_BACKUP") == 1);
        job.close();
        assertThat(kept()).hasSize(1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anUnpluggedDriveIsReportedHourlyAndTheBackupStaysAtHomeUntilItReturns() throws IOException {
        Path drive = Files.createDirectory(folder.resolve("drive"));
        plan(drive, 7);
        Files.delete(drive);
        DailyBackup job = job(0, () -> false);

        IntStream.range(0, 60).forEach(minute -> job.look());
        assertThat(warnings).singleElement().asString().contains("is missing", "Today's backup is in");
        assertThat(kept()).hasSize(1);
        assertThat(logged("BACKUP_FAILED")).isEqualTo(1);

        Files.createDirectory(drive);
        job.look();
        assertThat(drive.toFile().list()).hasSize(1);
    }

    private DailyBackup job(int daysLater, BooleanSupplier walking) {
        return new DailyBackup(
                records.session, records.on(TODAY.plusDays(daysLater)).timing(), walking, warnings::add);
    }

    private void plan(Path place, int days) {
        records.clinic.backups().savePlan(form("folder", place, "days", days, "weeks", 0, "months", 0));
    }

    private List<KeptBackup> kept() {
        return records.clinic.backups().overview().kept();
    }

    private int logged(String deed) {
        return records.sql(sql -> sql.select("SELECT COUNT(*) FROM audit_entry WHERE deed = ?", deed)
                .mapTo(Integer.class)
                .one());
    }
}
