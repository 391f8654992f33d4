package health.corridor.clinic;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.activity.Evaluation;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Restorer;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.alerts.Worklist;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.kits.Kit;
import health.corridor.clinic.models.Catalogue;
import health.corridor.clinic.models.Models;
import health.corridor.clinic.models.learning.Decision;
import health.corridor.clinic.prescriptions.MedicineChart;
import health.corridor.clinic.prescriptions.formulary.DrugClass;
import health.corridor.clinic.studio.Recordings;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.clinic.studio.Use;
import health.corridor.clinic.walktest.WalkHistory;
import health.corridor.drivers.device.Backend;
import health.corridor.drivers.device.BoardMode;
import health.corridor.drivers.device.DeviceRole;
import health.corridor.exchange.pdf.SummaryPdf;
import health.corridor.exchange.pdf.WalkPdf;
import health.corridor.testing.AllRows;
import health.corridor.testing.Pdfs;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders written by earlier formats, from simulated data. They are never regenerated: each must keep opening, whole. */
class StoredFormatTest {
    @Test
    void formatOneOpensWithItsPatientTestSamplesAndAuditLog(@TempDir Path folder) throws IOException {
        copy("format-1/", folder);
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

    @Test
    void formatFiveOpensWithItsSymptomsAlertsVisitsMedicinesAndSettings(@TempDir Path folder) throws IOException {
        copy("format-5/", folder);
        try (FrontDoor door = FrontDoor.open(folder, TestClinic.timing());
                Session session = door.signIn(TestClinic.USER, TestClinic.PASSWORD.toCharArray())) {
            Clinic clinic = Clinic.of(session);
            PatientId patient = clinic.patients().search("T-1").get(0).id();
            MedicineChart medicines = clinic.prescriptions().chart(patient);

            assertThat(String.join(
                            " ",
                            Pdfs.pages(
                                    "summary-format-5",
                                    SummaryPdf.bytes(clinic.summaries().toExport(patient)))))
                    .contains(
                            "Pain 8 Severe",
                            "Worst pain, 24 h was 10 on 13 Mar 2026, 09:30. The rule is 9 or more.",
                            "15 mg by mouth every 12 hours",
                            "ON HOLD",
                            "58.8 mg a day",
                            "1 Mar 2026 (no transport)",
                            "Daughter helps.",
                            "33 % (1 of 3)");
            assertThat(medicines.letterhead().registration()).isEqualTo("A-123");
            assertThat(medicines.formulary().identify("Piritramide").classes()).containsExactly(DrugClass.OPIOID);
            assertThat(clinic.trends().groups().get(0).selection().alignment().treatment())
                    .isEqualTo("Chemotherapy");
            assertThat(clinic.alerts().worklist(Worklist.View.URGENT, false, 10).rows())
                    .hasSize(1);
            assertThat(clinic.staff().verifyAudit()).isGreaterThan(40);
        }
    }

    @Test
    void formatSixOpensWithItsKitsAndATestWithADropOut(@TempDir Path folder) throws IOException {
        copy("format-6/", folder);
        try (FrontDoor door = FrontDoor.open(folder, TestClinic.timing());
                Session session = door.signIn(TestClinic.USER, TestClinic.PASSWORD.toCharArray())) {
            Clinic clinic = Clinic.of(session);
            UUID test = clinic.walkTests()
                    .history(clinic.patients().search("müller").get(0).id())
                    .tests()
                    .get(0)
                    .id();
            List<Kit> kits = clinic.kits().all().stream()
                    .sorted(Comparator.comparing(Kit::name))
                    .toList();

            assertThat(Pdfs.onePage(WalkPdf.bytes(clinic.walkTests().report(test))))
                    .contains(
                            "103 m = 5 × 20 m + 3 m",
                            "Lowest SpO2 91 %",
                            "Left foot 91.9 % (gap from 0:04 to 1:54)",
                            "Sensors: Ward kit");
            assertThat(kits).extracting(Kit::name).containsExactly("Ward kit", "Workshop kit");
            assertThat(kits.get(0).device(DeviceRole.LEFT_FOOT).orElseThrow().mode())
                    .isEqualTo(BoardMode.TIMED);
            assertThat(kits.get(1).library()).isEqualTo(Backend.TINYB);
            assertThat(kits.get(1).devices().get(0).profile()).contains("columns = p1 p2");
            assertThat(clinic.staff().verifyAudit()).isGreaterThan(5);
        }
    }

    @Test
    void formatEightOpensWithItsStudyLabelsModelAndLog(@TempDir Path folder) throws IOException {
        copy("format-8/", folder);

        try (FrontDoor door = FrontDoor.open(folder, TestClinic.timing());
                Session session = door.signIn(TestClinic.USER, TestClinic.PASSWORD.toCharArray())) {
            Clinic clinic = Clinic.of(session);
            Models models = clinic.models();
            Recordings store = clinic.studio().recordings();
            List<StudyRecording> usable =
                    store.usable(clinic.studio().studies().all().get(0).id());
            Catalogue.Card card = models.registry().catalogue().card("task-tree-2-39863328");
            List<LabelledRecording> first = store.labelled(usable.subList(0, 1), Use.TRAINING, Progress.NONE);

            assertThat(usable).extracting(StudyRecording::code).containsExactly("P1", "P3");
            assertThat(store.labels(usable.get(1).id()).plain())
                    .containsExactly(new LabelSpan(0, 5, "task", "calm", "model"));
            assertThat(card.inUseFor()).containsExactly(Placement.PHONE);
            assertThat(card.withdrawn()).isEqualTo(1);
            assertThat(models.registry()
                            .result(card.model().version())
                            .report()
                            .scores()
                            .confusion())
                    .containsOnlyKeys("busy", "calm");
            assertThat(Evaluation.ofModels(models.inUse(), "task", first, false)
                            .scores()
                            .accuracy()
                            .orElseThrow())
                    .isGreaterThan(0.9);
            assertThat(models.calibrations().of(usable.get(0).participant()).remaining())
                    .hasSize(3);
            assertThat(models.learning().log().enabled()).isFalse();
            assertThat(models.learning().log().runs().get(0).decisions().get(0).outcome())
                    .isEqualTo(Decision.Outcome.WAITING);
            assertThat(clinic.staff().verifyAudit()).isGreaterThan(15);
        }
    }

    @Test
    void anUpgradeIsPrecededByABackupThatRestoresToTheSameRows(@TempDir Path folder, @TempDir Path other)
            throws IOException {
        copy("format-5/", folder);
        char[] password = TestClinic.PASSWORD.toCharArray();

        try (FrontDoor door = FrontDoor.open(folder, TestClinic.timing());
                Session upgraded = door.signIn(TestClinic.USER, password);
                FrontDoor elsewhere = FrontDoor.open(other, TestClinic.timing())) {
            Path backup = Clinic.of(upgraded).backups().overview().kept().get(0).file();
            elsewhere.restorer().restore(backup, Restorer.Claim.user(TestClinic.USER, password), false, Progress.NONE);

            assertThat(backup.getFileName().toString()).startsWith("before-upgrade-from-5-");
            try (Session restored = elsewhere.signIn(TestClinic.USER, password)) {
                assertThat(AllRows.of(restored)).isEqualTo(AllRows.of(upgraded));
            }
        }
    }

    private static void copy(String format, Path folder) throws IOException {
        for (String name : List.of("keys.properties", "records.mv.db")) {
            try (InputStream stored = StoredFormatTest.class.getResourceAsStream(format + name)) {
                Files.copy(stored, folder.resolve(name));
            }
        }
    }
}
