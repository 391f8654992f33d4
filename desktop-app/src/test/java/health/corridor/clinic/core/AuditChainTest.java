package health.corridor.clinic.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.testing.TestClinic;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditChainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE audit_entry SET actor = 'someone' WHERE seq = 2 | broken at entry 2
            UPDATE audit_entry SET patient_id = NULL WHERE seq = 3 | broken at entry 3
            DELETE FROM audit_entry WHERE seq = 2 | broken at entry 2
            UPDATE audit_entry SET seq = 5 - seq WHERE seq IN (2, 3) | broken at entry 2
            DELETE FROM audit_entry WHERE seq = 4 | broken at entry 4
            DELETE FROM audit_entry WHERE seq = 4; UPDATE audit_chain SET entries = 3, head = (SELECT mac FROM audit_entry WHERE seq = 3) | cut short
            """)
    void tamperingIsFoundEvenAfterMoreEntries(String tampering, String finding, @TempDir Path folder) {
        try (TestClinic records = new TestClinic(folder)) {
            records.addPractice(Form.EMPTY);
            assertThat(records.clinic.staff().verifyAudit()).isEqualTo(3);

            records.sql(sql -> sql.createScript(tampering).execute());
            records.addPractice(Form.EMPTY);

            assertThatThrownBy(records.clinic.staff()::verifyAudit).hasMessageContaining(finding);
        }
    }
}
