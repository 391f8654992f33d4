package health.corridor.clinic.core;

import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.testing.SharedClinic;
import health.corridor.text.Refusal;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditChainTest extends SharedClinic {
    private static final String LAST = "(SELECT MAX(seq) FROM audit_entry)";

    /** Entry 3 is the first patient's. COPY adds it again, with the writer and the number that follow. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE audit_entry SET actor = 'someone' WHERE seq = 2 | broken at entry 2
            UPDATE audit_entry SET deed = 'VIEW_PATIENT' WHERE seq = 3 | broken at entry 3
            UPDATE audit_entry SET patient_id = NULL WHERE seq = 3 | broken at entry 3
            UPDATE audit_entry SET detail = ' ' WHERE seq = 3 | broken at entry 3
            UPDATE audit_entry SET mac = UPPER(mac) WHERE seq = 3 | broken at entry 3
            UPDATE audit_entry SET happened_at = happened_at + INTERVAL '0.001' SECOND WHERE seq = 2 | broken at entry 2
            UPDATE audit_entry SET happened_at = happened_at AT TIME ZONE '+01:00' WHERE seq = 2 | broken at entry 2
            DELETE FROM audit_entry WHERE seq = 1 | broken at entry 1
            DELETE FROM audit_entry WHERE seq = 2; UPDATE audit_entry SET seq = seq - 1 WHERE seq > 2 | broken at entry 2
            UPDATE audit_entry SET seq = 5 - seq WHERE seq IN (2, 3) | broken at entry 2
            UPDATE audit_entry SET seq = seq + 1 WHERE seq > 3; COPY 'workstation', 4 | broken at entry 4
            COPY 'workstation', 0 | did not write
            COPY 'workstation', LAST + 1 | did not write, broken at entry
            DELETE FROM audit_entry WHERE seq = LAST | broken at entry
            DELETE FROM audit_entry WHERE seq > 2; UPDATE audit_chain SET entries = 2, head = (SELECT mac FROM audit_entry WHERE seq = 2) | cut short
            DELETE FROM audit_entry; UPDATE audit_chain SET entries = 0, head = '' | cut short
            DELETE FROM audit_entry; DELETE FROM audit_chain | has been removed
            INSERT INTO audit_chain SELECT 'other', entries, head, seal FROM audit_chain; COPY 'other', 1 | did not write
            """)
    void tamperingIsFoundEvenAfterMoreEntries(String tampering, String findings) {
        String script = tampering
                .replaceAll(
                        "COPY (.*)",
                        "INSERT INTO audit_entry SELECT $1, happened_at, actor, deed, patient_id, detail, mac FROM audit_entry WHERE seq = 3")
                .replace("LAST", LAST);
        String[] beforeAndAfter = findings.split(", ");

        undone(sql -> {
            sql.createScript(script).execute();
            assertThatThrownBy(() -> verify(Form.EMPTY)).hasMessageContaining(beforeAndAfter[0]);
            assertThatThrownBy(() -> verify(Form.EMPTY))
                    .hasMessageContaining(beforeAndAfter[beforeAndAfter.length - 1]);
        });
    }

    @Test
    void aFingerprintHoldsAsTheLogGrowsHoweverItWasCopied() {
        String written = verify(Form.EMPTY).toString();
        records.addPractice(Form.EMPTY);

        assertThat(written).matches("\\d+(-[0-9A-F]{4}){4}");
        assertThat(verify(form(
                        "fingerprint",
                        written.toLowerCase(Locale.ROOT).replace('-', ' ').replace('0', 'O'))))
                .isNotEqualTo(Fingerprint.read(written).orElseThrow());
        assertThatThrownBy(() -> verify(form("fingerprint", written.substring(0, 12))))
                .hasMessageContaining("looks like");
    }

    @Test
    void aFingerprintShowsALogThatWasPutBackWhetherOrNotItHasCaughtUp() {
        Fingerprint lost = rolledBack(() -> {
            records.addPractice(Form.EMPTY);
            records.addPractice(Form.EMPTY);
            return verify(Form.EMPTY);
        });

        for (int check = 0; check < 4; check++) {
            assertThatThrownBy(() -> verify(form("fingerprint", lost))).hasMessageContaining("earlier copy");
        }
        assertThat(verify(Form.EMPTY).entries()).isGreaterThan(lost.entries());
    }

    @Test
    void othersWriteWhileTheLogIsBeingRead() {
        long before = verify(Form.EMPTY).entries() + 1;

        Fingerprint head = records.clinic
                .audit()
                .verify(
                        Form.EMPTY,
                        (step, done, total) -> CompletableFuture.runAsync(() -> records.addPractice(Form.EMPTY))
                                .orTimeout(8, TimeUnit.SECONDS)
                                .join());

        assertThat(head.entries()).isEqualTo(before);
        assertThat(verify(Form.EMPTY).entries()).isEqualTo(before + 2);
    }

    @Test
    void aLogLongerThanOneReadIsCheckedToItsEnd() {
        undone(sql -> {
            AuditEntry entry = new AuditEntry(records.clinic.timing().now(), "nurse", "LOCK", null, "");
            records.session.gate().chain().append(sql, Collections.nCopies(5001, entry));
            long entries = verify(Form.EMPTY).entries();

            sql.execute("UPDATE audit_entry SET actor = '' WHERE seq = ?", entries);

            assertThatThrownBy(() -> verify(Form.EMPTY))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("entry " + entries);
        });
    }

    private Fingerprint verify(Form typed) {
        return records.clinic.audit().verify(typed, Progress.NONE);
    }

    private void undone(Consumer<Handle> work) {
        rolledBack(() -> records.sql(sql -> {
            work.accept(sql);
            return sql;
        }));
    }

    /** Use cases join a transaction that is open on their thread. */
    private <T> T rolledBack(Supplier<T> work) {
        return records.sql(sql -> {
            sql.savepoint("before");
            T result = work.get();
            sql.rollbackToSavepoint("before");
            return result;
        });
    }
}
