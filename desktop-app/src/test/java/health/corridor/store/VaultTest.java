package health.corridor.store;

import static health.corridor.testing.TestClinic.PASSWORD;
import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.patients.Patient;
import health.corridor.testing.AllRows;
import health.corridor.testing.TestClinic;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VaultTest {
    private static final String OWNER = "user.nurse";
    private static final String OTHER = "user.other";
    private static final char[] SECRET = PASSWORD.toCharArray();

    @TempDir
    Path folder;

    @Test
    void aNewKeyKeepsEveryRowAndTheSessionAndLeavesTheOldKeyringUseless() throws IOException {
        Path keys = folder.resolve(Keyring.FILE);
        String before;
        try (TestClinic records = new TestClinic(folder)) {
            Vault vault = records.session.vault();
            records.assess(records.addPractice(Form.EMPTY), TODAY, form("pain", 8));
            vault.put(OTHER, SECRET, PasswordCost.NONE);
            before = Files.readString(keys);
            Map<String, List<String>> rows = AllRows.of(records.session);

            assertThatThrownBy(() -> vault.rotate(Set.of(OWNER), (step, done, total) -> {
                        throw new CancellationException();
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(keys).hasContent(before);
            List<CompletableFuture<Patient>> meanwhile = new ArrayList<>();
            vault.rotate(Set.of(OWNER), Headway.NONE);
            assertThat(AllRows.of(records.session)).isEqualTo(rows);
            vault.rotate(
                    Set.of(OWNER),
                    (step, done, total) ->
                            meanwhile.add(CompletableFuture.supplyAsync(() -> records.addPractice(Form.EMPTY))));

            meanwhile.forEach(CompletableFuture::join);
            assertThat(records.clinic.patients().search(""))
                    .hasSize(1 + meanwhile.size())
                    .hasSizeGreaterThan(1);
            assertThat(records.session.gate().verifyAudit()).isPositive();
            assertThat(vault.opens(OTHER, SECRET)).isFalse();
            assertThat(vault.opens(Keyring.RECOVERY, RecoveryKey.asPassword(records.recoveryKey)))
                    .isTrue();
        }
        open(OWNER);
        Files.writeString(keys, before);
        assertThatThrownBy(() -> open(OTHER)).isInstanceOf(Refusal.class);
    }

    @Test
    void aHolderPlantedInTheFileIsHandedNoKey(@TempDir Path elsewhere) {
        new TestClinic(folder).close();
        try (DataFolder data = DataFolder.open(folder)) {
            Keyring keyring = Keyring.read(data);
            keyring.put(OTHER, SECRET, PasswordCost.NONE, Secrets.random());
            keyring.save();
            try (Vault vault =
                    Vault.open(data, keyring.unlock(OWNER, SECRET).orElseThrow(), TODAY.toOffsetDateTime())) {
                vault.backUp(elsewhere.resolve("backup"), TODAY.toOffsetDateTime(), Headway.NONE);
                vault.rotate(Set.of(OWNER, OTHER), Headway.NONE);
                assertThat(vault.opens(OTHER, SECRET)).isFalse();
            }
        }
        assertThat(BackupFile.at(elsewhere.resolve("backup")).unlock(OTHER, SECRET))
                .isEmpty();
    }

    @Test
    void aRevokedHolderIsGoneFromTheKeptBackupsWhichStayWhole() throws IOException {
        try (TestClinic records = new TestClinic(folder)) {
            Vault vault = records.session.vault();
            vault.put(OTHER, SECRET, PasswordCost.NONE);
            Path daily = vault.shelf().daily(Files.createDirectory(folder.resolve("backups")), TODAY.toLocalDate());
            vault.backUp(daily, TODAY.toOffsetDateTime(), Headway.NONE);
            Secrets own = BackupFile.at(daily).unlock(OTHER, SECRET).orElseThrow();
            assertThat(own.dataKey()).isNotEqualTo(databaseKey());

            vault.revoke(OTHER);

            assertThat(vault.opens(OTHER, SECRET)).isFalse();
            assertThat(Files.readString(daily, StandardCharsets.ISO_8859_1)).doesNotContain(OTHER);
            BackupFile backup = BackupFile.at(daily);
            backup.check(backup.unlock(OWNER, SECRET).orElseThrow(), Headway.NONE);
        }
    }

    @Test
    void damageToTheKeyringNeverPassesForAWrongPassword() throws IOException {
        new TestClinic(folder).close();
        byte[] whole = Files.readAllBytes(folder.resolve(Keyring.FILE));
        int refused = 0;
        try (DataFolder data = DataFolder.open(folder)) {
            assertThat(Keyring.read(data).unlock(OWNER, "wrong".toCharArray())).isEmpty();
            for (int at = 0; at < whole.length; at += 7) {
                byte[] bad = whole.clone();
                bad[at] ^= 1;
                Files.write(folder.resolve(Keyring.FILE), bad);
                try {
                    assertThat(Keyring.read(data).unlock(OWNER, SECRET)).isPresent();
                } catch (Refusal e) {
                    assertThat(e).hasMessageContaining(Keyring.FILE);
                    refused++;
                }
            }
        }
        assertThat(refused).isPositive();
    }

    /** Each case is the folder as a kill leaves it at one step, with what must then be in the two files. */
    @ParameterizedTest
    @CsvSource({
        "K D staging/D, was",
        "K D staging/K staging/D staging/old, was",
        "K D staged/K staged/D staged/old, new",
        "D staged/K staged/D staged/old, new",
        "staged/K staged/D, new",
        "+K staged/D, new",
        "+K +D staged/lock, new"
    })
    void aSwapThatWasCutShortIsDroppedOrCompleted(String files, String expected) throws IOException {
        for (String name : files.split(" ")) {
            Path file = folder.resolve(name.replace("+", "")
                    .replace("K", Keyring.FILE)
                    .replace("D", Database.FILE)
                    .replace("staging", Staging.PREPARING)
                    .replace("staged", Staging.COMMITTED));
            Files.createDirectories(file.getParent());
            Files.writeString(file, name.length() > 1 ? "new" : "was");
        }

        DataFolder.open(folder).close();

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("lock", Keyring.FILE, Database.FILE);
        assertThat(folder.resolve(Keyring.FILE)).hasContent(expected);
        assertThat(folder.resolve(Database.FILE)).hasContent(expected);
    }

    @Test
    void aSwapLeavesTheUsersOwnFilesAndFoldersAlone() throws IOException {
        List<Path> own = Stream.of(
                        "records.csv",
                        "records.corridor-backup",
                        "records.mv.db.bak",
                        "staging/records.mv.db",
                        "staged/keys.properties")
                .map(folder::resolve)
                .toList();
        for (Path file : own) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, "mine");
        }

        try (TestClinic records = new TestClinic(folder)) {
            records.session.vault().rotate(Set.of(OWNER), Headway.NONE);
        }

        assertThat(own).allSatisfy(file -> assertThat(file).hasContent("mine"));
    }

    @Test
    void closingWaitsForAChangeOfKeyAndLeavesTheFileFree() {
        try (TestClinic records = new TestClinic(folder)) {
            Thread closing = new Thread(records.session::close);
            records.session.vault().rotate(Set.of(OWNER), (step, done, total) -> {
                if (closing.getState() == Thread.State.NEW) {
                    closing.start();
                }
                while (closing.isAlive() && closing.getState() != Thread.State.BLOCKED) {
                    Thread.yield();
                }
            });
            assertThatCode(closing::join).doesNotThrowAnyException();
        }
        open(OWNER);
    }

    @Test
    void theFilesOfAnEarlierReleaseOpenWhenPutBackOverTheirUpgrade() throws IOException {
        StoredRows.copyFixture(1, folder);
        open(OWNER);
        Files.delete(folder.resolve(Keyring.FILE));
        Files.delete(folder.resolve(Database.FILE));
        StoredRows.copyFixture(1, folder);

        assertThatCode(() -> open(OWNER)).doesNotThrowAnyException();
    }

    @Test
    void aNewKeyThatNoUserWouldGetIsRefused() throws IOException {
        Path keys = folder.resolve(Keyring.FILE);
        try (TestClinic records = new TestClinic(folder)) {
            Vault vault = records.session.vault();
            Files.writeString(keys, Files.readString(keys).replaceAll("(user.nurse=.*) mac.*", "$1"));

            assertThatThrownBy(() -> vault.rotate(Set.of(OWNER), Headway.NONE))
                    .hasMessageContaining("shut everyone out");
            assertThat(vault.opens(OWNER, SECRET)).isTrue();
        }
    }

    private byte[] databaseKey() throws IOException {
        Path copy = Files.createDirectory(folder.resolve("copy"));
        Files.copy(folder.resolve(Keyring.FILE), copy.resolve(Keyring.FILE));
        try (DataFolder data = DataFolder.open(copy)) {
            return Keyring.read(data).unlock(OWNER, SECRET).orElseThrow().dataKey();
        }
    }

    private void open(String holder) {
        try (DataFolder data = DataFolder.open(folder)) {
            Vault.open(data, Keyring.read(data).unlock(holder, SECRET).orElseThrow(), TODAY.toOffsetDateTime())
                    .close();
        }
    }
}
