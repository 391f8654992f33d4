package health.corridor.clinic;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.walktest.WalkHistory;
import health.corridor.exchange.pdf.WalkPdf;
import health.corridor.testing.Pdfs;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders written by earlier formats, from simulated data. They are never regenerated: each must keep opening, whole. */
class StoredFormatTest {
    @Test
    void formatOneOpensWithItsPatientTestSamplesAndAuditLog(@TempDir Path folder) throws IOException {
        for (String name : List.of("keys.properties", "records.mv.db")) {
            try (InputStream stored = StoredFormatTest.class.getResourceAsStream("format-1/" + name)) {
                Files.copy(stored, folder.resolve(name));
            }
        }

        try (FrontDoor door = FrontDoor.open(folder, Timing.system());
                Session session = door.signIn(TestClinic.USER, TestClinic.PASSWORD.toCharArray())) {
            Clinic clinic = Clinic.of(session);
            WalkHistory history = clinic.walkTests()
                    .history(clinic.patients().search("müller").get(0).id());
            UUID test = history.tests().get(0).id();

            assertThat(history.record().weightKg()).isEqualTo(80);
            assertThat(Pdfs.onePage(WalkPdf.bytes(clinic.walkTests().report(test))))
                    .contains(
                            "14 Mar 2026, 09:30",
                            "Allergies: Latex",
                            "12 m = 1 × 10 m + 2 m",
                            "by foot trajectory",
                            "(Tired)",
                            "Stopped early, at 0:20: Leg cramps",
                            "Nasal cannula, 2 L/min",
                            "125/80",
                            "Remembered a note");
            assertThat(clinic.walkTests().replay(test).frameAt(10).motion().distanceM())
                    .isBetween(8.0, 12.0);
            assertThat(clinic.staff().verifyAudit()).isGreaterThan(8);
        }
    }
}
