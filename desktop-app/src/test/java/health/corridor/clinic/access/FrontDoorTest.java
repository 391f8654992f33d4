package health.corridor.clinic.access;

import static health.corridor.testing.TestClinic.OWNER;
import static health.corridor.testing.TestClinic.PASSWORD;
import static health.corridor.testing.TestClinic.PATIENT;
import static health.corridor.testing.TestClinic.USER;
import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.refusedFields;
import static health.corridor.testing.TestClinic.timing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Action;
import health.corridor.store.RecoveryKey;
import health.corridor.testing.TestClinic;
import health.corridor.text.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontDoorTest {
    @TempDir
    Path folder;

    private String recoveryKey;

    @BeforeEach
    void makeAClinicWithAPatient() {
        try (TestClinic records = new TestClinic(folder)) {
            records.clinic.patients().add(PATIENT.with("fullName", "Findable Name"));
            recoveryKey = records.recoveryKey;
        }
    }

    @Test
    void noFileHoldsAPatientsNameOrAPassword() throws IOException {
        assertThat(contents())
                .containsKey("records.mv.db")
                .allSatisfy((name, bytes) ->
                        assertThat(bytes).doesNotContainIgnoringCase("Findable").doesNotContain(PASSWORD));
    }

    @Test
    void failedSignInsAreAuditedAtTheNextGoodOneWithoutWhatWasTyped() {
        try (FrontDoor door = door()) {
            assertThat(refusedFields(() -> door.signIn(USER, "wrong password".toCharArray())))
                    .containsExactly("password");
            assertThat(refusedFields(() -> door.signIn("my-secret", PASSWORD.toCharArray())))
                    .containsExactly("password");
            try (Session session = door.signIn(" NURSE ", PASSWORD.toCharArray())) {
                List<String> failed = session.gate()
                        .perform(
                                Action.VERIFY_AUDIT,
                                work -> work.sql()
                                        .select(
                                                "SELECT actor FROM audit_entry WHERE deed = 'SIGN_IN_FAILED' ORDER BY seq")
                                        .mapTo(String.class)
                                        .list());
                assertThat(failed).containsExactly(USER, "");
            }
        }
    }

    @Test
    void theRecoveryKeySetsANewPasswordHoweverItIsTyped() {
        String sloppy = recoveryKey
                .toLowerCase(Locale.ROOT)
                .replace('-', ' ')
                .replace('0', 'o')
                .replace('1', 'l');
        char[] fresh = "another password".toCharArray();
        try (FrontDoor door = door()) {
            assertThat(refusedFields(
                            () -> door.recover(form("userName", USER, "recoveryKey", RecoveryKey.random()), fresh)))
                    .containsExactly("recoveryKey");
            assertThat(refusedFields(() -> door.recover(form("userName", "nobody", "recoveryKey", sloppy), fresh)))
                    .containsExactly("userName");
            door.recover(form("userName", USER, "recoveryKey", sloppy), fresh).close();

            assertThat(refusedFields(() -> door.signIn(USER, PASSWORD.toCharArray())))
                    .containsExactly("password");
            try (Session session = door.signIn(USER, fresh)) {
                assertThat(Clinic.of(session).patients().search("findable")).hasSize(1);
            }
        }
    }

    @Test
    void aFolderHasOneOwnerAndIsSetUpOnce() {
        try (FrontDoor door = door()) {
            assertThatThrownBy(this::door).hasMessageContaining("open in another Corridor");
            assertThatThrownBy(() -> door.setUp(OWNER, PASSWORD.toCharArray()))
                    .hasMessageContaining("already holds a clinic");
        }
    }

    @Test
    void aFolderFromANewerReleaseIsRefusedUntouched() throws IOException {
        Path keys = folder.resolve("keys.properties");
        Files.writeString(keys, Files.readString(keys).replaceAll("version=\\d+", "version=999"));
        assertRefusedUntouched("newer Corridor");
    }

    @ParameterizedTest
    @CsvSource({
        "keys.properties, -1, no keys.properties",
        "keys.properties, 0, damaged",
        "records.mv.db, -1, damaged",
        "records.mv.db, 0, damaged",
        "records.mv.db, 5000, damaged"
    })
    void aLostOrCutFileNeverBecomesAnEmptyClinic(String name, int keptBytes, String cause) throws IOException {
        Path file = folder.resolve(name);
        if (keptBytes < 0) {
            Files.delete(file);
        } else {
            Files.write(file, Arrays.copyOf(Files.readAllBytes(file), keptBytes));
        }
        assertRefusedUntouched(cause);
    }

    @Test
    void aSetUpThatWasCutShortStartsAgain() throws IOException {
        Files.move(folder.resolve("keys.properties"), folder.resolve("setting-up"));
        try (TestClinic records = new TestClinic(folder)) {
            assertThat(records.clinic.patients().search("")).isEmpty();
        }
    }

    private void assertRefusedUntouched(String cause) throws IOException {
        Map<String, String> before = contents();
        try (FrontDoor door = door()) {
            assertThatThrownBy(() -> door.signIn(USER, PASSWORD.toCharArray()))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(cause);
            assertThatThrownBy(() -> door.setUp(OWNER, PASSWORD.toCharArray())).isInstanceOf(Refusal.class);
        }
        assertThat(contents().equals(before)).as("the folder is untouched").isTrue();
    }

    private FrontDoor door() {
        return FrontDoor.open(folder, timing());
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new HashMap<>();
        for (File file : folder.toFile().listFiles()) {
            contents.put(file.getName(), Files.readString(file.toPath(), StandardCharsets.ISO_8859_1));
        }
        return contents;
    }
}
