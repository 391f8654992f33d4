package health.corridor.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.h2.mvstore.MVStore;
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

    /** The next commit may have begun to write over a chunk that the last one still lists, though as dead. */
    @Test
    void aFileKilledInMidWriteKeepsOpeningInTheSessionsAfter(@TempDir Path path) throws IOException {
        Secrets secrets = Secrets.random();
        try (DataFolder folder = DataFolder.open(path.resolve("open"));
                DataFolder killed = DataFolder.open(path.resolve("killed"));
                Database database = Database.create(folder, secrets, 0)) {
            Path file = folder.path().resolve(Database.FILE);
            database.run(sql -> sql.execute("CREATE TABLE counter AS SELECT 0 AS n"));
            for (int n = 0; n < 60; n++) {
                byte[] before = Files.readAllBytes(file);
                count(database);
                if (n >= 54) {
                    Database.discard(killed);
                    Files.write(killed.path().resolve(Database.FILE), torn(before, Files.readAllBytes(file)));
                    for (int session = 1; session <= 2; session++) {
                        try (Database found = Database.open(killed, secrets)) {
                            IntStream.range(0, 5).forEach(more -> count(found));
                            assertThat(count(found)).isEqualTo(n + 6 * session);
                        }
                        assertThat(listedBlocks(killed, secrets)).doesNotHaveDuplicates();
                    }
                }
            }
        }
    }

    /** The earlier file, with the start of the first block that the later one changed past its headers. */
    private static byte[] torn(byte[] before, byte[] after) {
        int headers = 3 * CheckFile.BLOCK;
        int at = headers + Arrays.mismatch(before, headers, before.length, after, headers, after.length);
        byte[] torn = Arrays.copyOf(before, Math.max(before.length, at + CheckFile.BLOCK & -CheckFile.BLOCK));
        System.arraycopy(after, at, torn, at, 64);
        return torn;
    }

    /** The blocks of every chunk on H2's list. */
    private static List<Long> listedBlocks(DataFolder folder, Secrets secrets) {
        try (MVStore store = new MVStore.Builder()
                .fileName(folder.path().resolve(Database.FILE).toString())
                .encryptionKey(secrets.databaseKeyHex().toCharArray())
                .readOnly()
                .open()) {
            return store.getLayoutMap().entrySet().stream()
                    .filter(entry -> entry.getKey().startsWith("chunk."))
                    .map(entry -> store.getFileStore().createChunk(entry.getValue()))
                    .flatMap(chunk -> LongStream.range(chunk.block, chunk.block + chunk.len)
                            .boxed())
                    .toList();
        }
    }

    private static int count(Database database) {
        return database.transact(sql -> {
            sql.execute("UPDATE counter SET n = n + 1");
            return sql.select("SELECT n FROM counter").mapTo(Integer.class).one();
        });
    }

    private static void save(Database database) {
        for (int i = 0; i < COMMITS; i++) {
            database.run(
                    sql -> sql.execute("INSERT INTO saved VALUES (RANDOM_UUID(), ?)", (Object) new byte[ROW_BYTES]));
        }
    }
}
