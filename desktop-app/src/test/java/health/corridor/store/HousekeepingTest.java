package health.corridor.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HousekeepingTest {
    private static final int COMMITS = 512;
    private static final int ROW_BYTES = 4000;

    @Test
    void manySmallCommitsTakeLittleMoreThanTheirRows(@TempDir Path path) throws IOException {
        Path file = path.resolve(Database.FILE);
        try (DataFolder folder = DataFolder.open(path);
                Database database = Database.create(folder, Secrets.random(), 0)) {
            database.run(sql -> sql.execute("CREATE TABLE saved (id UUID PRIMARY KEY, bytes BYTEA)"));
            save(database);
            save(database);
            long settled = Files.size(file);
            save(database);

            assertThat(Files.size(file) - settled).isLessThan(3L * COMMITS * ROW_BYTES / 2);
        }
        assertThat(Files.size(file)).isLessThan(2L * 3 * COMMITS * ROW_BYTES);
    }

    /** With no checksums to say that a commit is missing, this rests on the file's own header. */
    @Test
    void theFileAloneHoldsEveryCommitOnceItsSpaceIsReused(@TempDir Path path) throws IOException {
        Secrets secrets = Secrets.random();
        Random random = new Random(1);
        try (DataFolder folder = DataFolder.open(path.resolve("open"));
                DataFolder killed = DataFolder.open(path.resolve("killed"));
                Database database = Database.create(folder, secrets, 0)) {
            database.run(sql -> sql.execute("CREATE TABLE saved (bytes BYTEA)"));
            for (int rows = 1; rows <= 120; rows++) {
                database.run(
                        sql -> sql.execute("INSERT INTO saved VALUES (?)", (Object) new byte[random.nextInt(9000)]));
                if (rows % 8 == 0) {
                    Database.discard(killed);
                    Files.copy(
                            folder.path().resolve(Database.FILE), killed.path().resolve(Database.FILE));
                    try (Database found = Database.open(killed, secrets)) {
                        assertThat(found.<Integer>transact(sql -> sql.execute("DELETE FROM saved")))
                                .isEqualTo(rows);
                    }
                }
            }
        }
    }

    private static void save(Database database) {
        for (int i = 0; i < COMMITS; i++) {
            database.run(
                    sql -> sql.execute("INSERT INTO saved VALUES (RANDOM_UUID(), ?)", (Object) new byte[ROW_BYTES]));
        }
    }
}
