package health.corridor.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.core.Form;
import health.corridor.testing.Folders;
import health.corridor.testing.TestClinic;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage is refused or changes nothing. The property {@code corridor.trials} sets how many of each kind are tried. */
class DamagedFileTest {
    private static final int TRIALS = Integer.getInteger("corridor.trials", 6);

    @TempDir
    static Path scratch;

    private static Map<String, Long> rows;
    private static int copies;

    private final Random random = new Random(1);

    /** A copy that is taken while the clinic is open is what a kill would leave. */
    @BeforeAll
    static void fill() throws IOException {
        try (TestClinic records = new TestClinic(scratch.resolve("closed"))) {
            for (int i = 0; i < 20; i++) {
                records.assess(records.addPractice(Form.EMPTY), TestClinic.TODAY, TestClinic.form("pain", i % 11));
            }
            rows = StoredRows.hashes(records.session.vault().database());
            Folders.copy(scratch.resolve("closed"), scratch.resolve("killed"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"closed", "killed"})
    void aFileCutShortIsRefusedAndLeftAlone(String state) throws IOException {
        assertThat(refusals(state, bytes -> Arrays.copyOf(bytes, random.nextInt(bytes.length)), false))
                .isGreaterThan(TRIALS / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"closed", "killed"})
    void rotThatLeavesTheFilesDateAloneNeverChangesARow(String state) throws IOException {
        assertThat(refusals(state, bytes -> flipped(bytes, 1 + random.nextInt(24)), true))
                .isPositive();
    }

    @Test
    void aClosedFileThatWasWrittenToIsCheckedWholeBeforeItIsOpened() throws IOException {
        assertThat(refusals("closed", bytes -> flipped(bytes, 1 + random.nextInt(4)), false))
                .isPositive();
    }

    @Test
    void aBlockThatRotsUnderAnOpenClinicFailsItsReadersWithTheSameSentence() throws IOException {
        Path file = copy("closed").resolve(Database.FILE);
        StoredRows.open(
                file.getParent(),
                database -> database.transact(sql -> sql.execute(
                        "CREATE TABLE cold AS SELECT X, SECURE_RAND(4000) AS bytes FROM SYSTEM_RANGE(1, 400)")));
        FileTime closed = Files.getLastModifiedTime(file);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.setLastModifiedTime(Files.write(file, bytes), closed);

        int patients = StoredRows.open(file.getParent(), database -> {
            assertThatThrownBy(() -> StoredRows.hashes(database)).hasMessageContaining("corridor restore");
            return database.transact(sql -> sql.execute("UPDATE patient SET version = 2"));
        });
        assertThat(patients).isEqualTo(20);
    }

    @Test
    void damageToTheChecksumsAloneCostsNothing() throws IOException {
        for (UnaryOperator<byte[]> damage : Arrays.<UnaryOperator<byte[]>>asList(
                bytes -> flipped(bytes, 30), bytes -> Arrays.copyOf(bytes, 101), bytes -> new byte[bytes.length])) {
            Path checks = copy("closed").resolve(Database.CHECKS);
            Files.write(checks, damage.apply(Files.readAllBytes(checks)));
            assertThat(StoredRows.open(checks.getParent(), StoredRows::hashes)).isEqualTo(rows);
        }
    }

    @Test
    void aFolderWithoutChecksumsOpensAndIsCheckedFromThenOn() throws IOException {
        Path folder = copy("killed");
        Files.delete(folder.resolve(Database.CHECKS));
        assertThat(StoredRows.open(folder, Database::format)).isEqualTo(Migrations.LATEST);
        assertThat(StoredRows.open(folder, StoredRows::hashes)).isEqualTo(rows);

        assertThat(refusals(folder.getFileName().toString(), bytes -> flipped(bytes, 4), false))
                .isPositive();
    }

    @Test
    void anEarlierReleasesFileCutShortIsRefused() throws IOException {
        Path folder = scratch.resolve("earlier");
        StoredRows.copyFixture(5, folder);
        byte[] whole = Files.readAllBytes(folder.resolve(Database.FILE));
        byte[] cut = Arrays.copyOf(whole, whole.length - 2 * CheckFile.BLOCK);
        Files.write(folder.resolve(Database.FILE), cut);

        assertThatThrownBy(() -> signIn(folder)).hasMessageContaining("corridor restore");
        assertThat(folder.resolve(Database.FILE)).hasBinaryContent(cut);
    }

    @Test
    void damagedKeysAreRefusedOrStillFit() throws IOException {
        Path emptied = Files.write(copy("closed").resolve(Keyring.FILE), new byte[0]);
        assertThatThrownBy(() -> signIn(emptied.getParent())).hasMessageContainingAll(Keyring.FILE, "corridor restore");

        for (int trial = 0; trial < TRIALS; trial++) {
            Path keys = copy("closed").resolve(Keyring.FILE);
            Files.write(keys, flipped(Files.readAllBytes(keys), 3));
            try {
                signIn(keys.getParent());
            } catch (Refusal refused) {
                assertThat(keys.resolveSibling(Database.FILE))
                        .hasSameBinaryContentAs(scratch.resolve("closed").resolve(Database.FILE));
            }
        }
    }

    /** Damages copies and reads all of each. Returns how many were refused. */
    private static int refusals(String state, UnaryOperator<byte[]> damage, boolean keepDate) throws IOException {
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Path file = copy(state).resolve(Database.FILE);
            FileTime date = Files.getLastModifiedTime(file);
            byte[] damaged = damage.apply(Files.readAllBytes(file));
            Files.write(file, damaged);
            Files.setLastModifiedTime(file, keepDate ? date : FileTime.fromMillis(date.toMillis() + 1000));
            AtomicBoolean opened = new AtomicBoolean();
            try {
                Map<String, Long> found = StoredRows.open(file.getParent(), database -> {
                    opened.set(true);
                    return StoredRows.hashes(database);
                });
                assertThat(found).isEqualTo(rows);
            } catch (Refusal refusal) {
                refused++;
                assertThat(refusal).hasMessageContainingAll(Database.FILE, "corridor restore", "Restore a backup");
                if (!opened.get() || !keepDate) {
                    assertThat(file).hasBinaryContent(damaged);
                }
            }
            Folders.delete(file.getParent());
        }
        return refused;
    }

    private byte[] flipped(byte[] bytes, int bits) {
        random.ints(bits, 0, bytes.length).forEach(at -> bytes[at] ^= (byte) (1 << random.nextInt(8)));
        return bytes;
    }

    private static Path copy(String state) throws IOException {
        return Folders.copy(scratch.resolve(state), scratch.resolve("copy-" + copies++));
    }

    private static void signIn(Path folder) {
        try (FrontDoor door = FrontDoor.open(folder, TestClinic.timing())) {
            door.signIn(TestClinic.USER, TestClinic.PASSWORD.toCharArray()).close();
        }
    }
}
