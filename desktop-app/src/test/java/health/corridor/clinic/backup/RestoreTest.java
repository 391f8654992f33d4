package health.corridor.clinic.backup;

import static health.corridor.testing.TestClinic.PASSWORD;
import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.USER;
import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.refusedFields;
import static health.corridor.testing.TestClinic.timing;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Restorer;
import health.corridor.clinic.access.Restorer.Claim;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Role;
import health.corridor.store.RecoveryKey;
import health.corridor.testing.AllRows;
import health.corridor.testing.RichHistory;
import health.corridor.testing.Studied;
import health.corridor.testing.TestClinic;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RestoreTest {
    private final Claim owner = Claim.user(USER, PASSWORD.toCharArray());
    private TestClinic records;
    private Path backup;
    private Map<String, List<String>> rows;
    private long entries;

    @BeforeAll
    void backUpAClinicWithSomeOfEverything(@TempDir Path folder) {
        records = new TestClinic(folder.resolve("data"));
        Clinic clinic = records.clinic;
        RichHistory.add(records, 20);
        Studied.recording(clinic, Studied.participant(clinic, Studied.study(clinic)));
        clinic.staff().add(form("userName", "nür", "fullName", "N", "roles", Role.CLINICIAN), PASSWORD.toCharArray());
        entries = records.session.gate().verifyAudit();
        backup = folder.resolve("a backup");
        clinic.backups().write(backup, Progress.NONE);
        rows = AllRows.of(records.session);
    }

    @AfterAll
    void close() {
        records.close();
    }

    @Test
    void aPasswordAloneBringsBackEveryRowEveryUserAndTheLog(@TempDir Path folder) {
        try (FrontDoor door = FrontDoor.open(folder, timing())) {
            Restorer.Restored restored = door.restorer().restore(backup, owner, false, Progress.NONE);

            assertThat(restored).isEqualTo(new Restorer.Restored(TODAY.toOffsetDateTime(), Optional.empty()));
            door.signIn("NÜR", PASSWORD.toCharArray()).close();
            try (Session session = door.signIn(USER, PASSWORD.toCharArray())) {
                assertThat(AllRows.of(session)).isEqualTo(rows);
                assertThat(rows.get("RECORDING_CHUNK")).isNotEmpty();
                assertThat(session.gate().verifyAudit()).isGreaterThan(entries + 3);
                assertThat(session.vault()
                                .database()
                                .<List<String>>transact(sql -> sql.select(
                                                "SELECT deed FROM audit_entry WHERE deed LIKE '%BACK%' ORDER BY seq")
                                        .mapTo(String.class)
                                        .list()))
                        .containsExactly("BACK_UP", "RESTORE_BACKUP");
            }
        }
    }

    @Test
    void theRecoveryKeyAloneReplacesAClinicOnlyWhenToldAndKeepsTheOldOne(@TempDir Path folder) {
        try (TestClinic other = new TestClinic(folder)) {
            other.addPractice(form("fullName", "Set Aside"));
        }
        Claim key = Claim.recoveryKey(records.recoveryKey.toLowerCase(Locale.ROOT));
        Path aside;
        try (FrontDoor door = FrontDoor.openForDemo(folder, timing())) {
            assertThat(refusedFields(() -> door.restorer().restore(backup, key, false, Progress.NONE)))
                    .containsExactly("replace");

            aside = door.restorer()
                    .restore(backup, key, true, Progress.NONE)
                    .setAside()
                    .orElseThrow();

            try (Session session = door.recover(
                    form("userName", USER, "recoveryKey", records.recoveryKey), "quite another one".toCharArray())) {
                assertThat(AllRows.of(session).get("ASSESSMENT")).isEqualTo(rows.get("ASSESSMENT"));
            }
        }
        try (FrontDoor door = FrontDoor.open(aside, timing());
                Session session = door.signIn(USER, PASSWORD.toCharArray())) {
            assertThat(Clinic.of(session).patients().search("aside")).hasSize(1);
        }
    }

    @Test
    void nobodyElseRestoresAndARefusalLeavesNothing(@TempDir Path folder) {
        try (FrontDoor door = FrontDoor.open(folder, timing())) {
            Map.of(
                            "password", Claim.user(USER, "not the password".toCharArray()),
                            "recoveryKey", Claim.recoveryKey(RecoveryKey.random()),
                            "userName", Claim.user("nür", PASSWORD.toCharArray()))
                    .forEach((field, claim) -> assertThat(
                                    refusedFields(() -> door.restorer().restore(backup, claim, true, Progress.NONE)))
                            .containsExactly(field));
        }
        assertThat(folder.toFile().list()).containsExactly("lock");
    }

    @Test
    void aChangedCutOrLengthenedFileIsCalledDamagedAndNeverAWrongPassword(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        Random random = new Random(1);
        for (int trial = 0; trial < 240; trial++) {
            int at = 16 + random.nextInt(trial % 2 == 0 ? 2000 : whole.length - 16);
            byte[] bad = trial % 3 == 0 ? Arrays.copyOf(whole, trial == 0 ? whole.length + 1 : at) : whole.clone();
            if (trial % 3 != 0) {
                bad[at] ^= (byte) (1 << random.nextInt(8));
            }
            Path file = Files.write(folder.resolve("bad"), bad);

            assertThatThrownBy(() -> Restorer.check(file, owner, Progress.NONE), "trial %s, byte %s", trial, at)
                    .hasMessageContaining("damaged or incomplete");
        }
        assertThat(Restorer.check(backup, owner, Progress.NONE)).isEqualTo(TODAY.toOffsetDateTime());
    }

    @Test
    void damageAtTheVeryEndLeavesTheClinicThatWasToBeReplaced(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - 1));
        Files.writeString(folder.resolve("records.mv.db"), "what is left");

        try (FrontDoor door = FrontDoor.open(folder, timing())) {
            assertThatThrownBy(() -> door.restorer().restore(cut, owner, true, Progress.NONE))
                    .hasMessageContaining("damaged or incomplete");
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("cut", "lock", "records.mv.db");
        assertThat(folder.resolve("records.mv.db")).hasContent("what is left");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 anything", "1 999 2026-03-14T09:30Z 0"})
    void aNewerBackupIsNamedAsSuch(String about, @TempDir Path folder) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(about.getBytes(UTF_8));
        Path file = folder.resolve("newer");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            out.writeBytes("Corridor backup\n");
            out.writeUTF(about);
            out.writeInt((int) checksum.getValue());
        }
        assertThatThrownBy(() -> Restorer.check(file, owner, Progress.NONE)).hasMessageContaining("newer Corridor");
    }

    @Test
    void aBackupHoldsOneMomentAndHoldsNobodyUp(@TempDir Path folder) {
        Path file = folder.resolve("busy");
        Map<String, List<String>> before = AllRows.of(records.session);
        AtomicInteger added = new AtomicInteger();

        records.clinic
                .backups()
                .write(
                        file,
                        (step, done, total) -> CompletableFuture.runAsync(() -> {
                                    records.assess(records.addPractice(Form.EMPTY), TODAY, form("pain", 9));
                                    added.incrementAndGet();
                                })
                                .join());

        assertThat(added).hasValueGreaterThan(2);
        try (FrontDoor door = FrontDoor.open(folder.resolve("data"), timing())) {
            door.restorer().restore(file, owner, false, Progress.NONE);
            try (Session session = door.signIn(USER, PASSWORD.toCharArray())) {
                assertThat(AllRows.of(session)).isEqualTo(before);
                assertThat(session.gate().verifyAudit()).isPositive();
            }
        }
    }

    @Test
    void aBackupThatIsCancelledOrReadsBackWrongLeavesTheOlderOne(@TempDir Path folder) throws IOException {
        Path file = Files.copy(backup, folder.resolve("older"));
        Backups backups = records.clinic.backups();

        assertThatThrownBy(() -> backups.write(file, (step, done, total) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(
                        () -> backups.write(file, (step, done, total) -> failLikeADisk(folder.resolve("older.part"))))
                .hasMessageContaining("did not read back");

        assertThat(folder.toFile().list()).containsExactly("older");
        assertThat(file).hasSameBinaryContentAs(backup);
    }

    private static void failLikeADisk(Path part) {
        try {
            Files.write(part, new byte[] {'x'}, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
