package health.corridor.clinic.merge;

import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.alerts.Alert;
import health.corridor.clinic.alerts.Alerts;
import health.corridor.clinic.alerts.PatientAlerts;
import health.corridor.clinic.alerts.Rule;
import health.corridor.clinic.alerts.Worklist;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.demo.SteppedWalk;
import health.corridor.clinic.imports.Outcome;
import health.corridor.clinic.imports.SymptomBatch;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.prescriptions.Prescription;
import health.corridor.clinic.prescriptions.Prescriptions;
import health.corridor.clinic.summary.Dossier;
import health.corridor.clinic.symptoms.Assessment;
import health.corridor.clinic.trends.Alignment;
import health.corridor.clinic.trends.Group;
import health.corridor.clinic.trends.Selection;
import health.corridor.clinic.visits.Appointment;
import health.corridor.clinic.visits.Attendance;
import health.corridor.exchange.symptoms.SymptomFile;
import health.corridor.exchange.table.Choices;
import health.corridor.testing.Merging;
import health.corridor.testing.Orders;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergesTest extends SharedClinic {
    private Patient other;

    @TempDir
    Path folder;

    @BeforeEach
    void addTheOtherRecord() {
        other = records.addPractice(form("fullName", "Jurgen Miller", "allergies", "Penicillin"));
    }

    @Test
    void onePersonIsLeftWithTheWholeHistoryAndBothAreAudited() {
        Clinic clinic = records.clinic;
        records.assess(patient, TODAY.minusDays(2), form("pain", 2));
        records.assess(other, TODAY.minusDays(1), form("pain", 5));
        records.counted(other, TODAY.minusDays(1), 60, Form.EMPTY, Form.EMPTY);
        Group group = clinic.trends()
                .addGroup(
                        form("name", "Both"),
                        new Selection(
                                List.of(other.id(), patient.id()), Selection.NOBODY.measure(), Alignment.CALENDAR));

        Merge merge = Merging.merge(clinic, patient, other);

        assertThat(clinic.patients().open(other.id()).patient().details().allergies())
                .containsExactly("Penicillin");
        assertThat(clinic.patients().search("miller " + number(other)))
                .extracting(Patient::id)
                .containsExactly(patient.id());
        assertThat(clinic.patients().search("")).extracting(Patient::id).doesNotContain(other.id());
        assertThat(clinic.alerts().of(patient.id()).open())
                .extracting(alert -> alert.finding().rule())
                .containsExactly(Rule.RISE);
        assertThat(clinic.alerts().worklist(Worklist.View.ALL, false, 100).rows())
                .extracting(row -> row.patient().id())
                .containsOnlyOnce(patient.id())
                .doesNotContain(other.id());
        assertThat(clinic.trends().groups().get(0).selection().patients()).containsExactly(patient.id());
        assertThat(clinic.trends().members(group.selection().patients())).hasSize(1);
        Dossier dossier = clinic.summaries().dossierOf(number(other));
        assertThat(dossier.assessments()).hasSize(2);
        assertThat(dossier.walks()).hasSize(1);
        Merging.undo(clinic, merge);
        List<String> deeds = records.sql(sql -> sql.select(
                        "SELECT deed FROM audit_entry WHERE detail = ? AND patient_id IN (?, ?) AND deed <> 'PREVIEW_MERGE'",
                        merge.id().toString(),
                        patient.id().value(),
                        other.id().value())
                .mapTo(String.class)
                .list());
        assertThat(deeds).containsExactlyInAnyOrder("MERGE_PATIENTS", "MERGE_PATIENTS", "UNDO_MERGE", "UNDO_MERGE");
    }

    @ParameterizedTest
    @CsvSource({"'', true, Latex, Latex", "Latex, false, '', Latex", "Latex, false, LATEX;Egg, Latex;Egg"})
    void noAllergyIsLost(String ours, boolean noneKnown, String theirs, String merged) {
        Patient kept = records.addPractice(form("allergies", ours, "noKnownAllergies", noneKnown));
        Merging.merge(records.clinic, kept, records.addPractice(form("allergies", theirs.replace(';', '\n'))));

        assertThat(records.clinic.patients().open(kept.id()).patient().details().allergies())
                .containsExactly(merged.split(";"));
    }

    @Test
    void anAssessmentInBothCountsOnceAndNeitherNumberImportsItAgain() throws IOException {
        String rows = "@,2026-03-10T08:00:00+06:00,2,1\n@,2026-03-11,8,\n".replace("@", number(patient))
                + "@,2026-03-10T02:00:00Z,2,\n@,2026-03-11T07:00:00+06:00,8,\n@,2026-03-11T19:00:00+06:00,7,\n"
                        .replace("@", number(other));
        store(rows);

        Merging.merge(records.clinic, patient, other);

        assertThat(records.clinic.summaries().toExport(patient.id()).assessments())
                .extracting(one -> one.answers().observedAt().getHour())
                .containsExactly(8, 7, 19);
        assertThat(records.clinic.alerts().of(patient.id()).open()).hasSize(1);
        assertThat(store(rows).added()).isZero();
        assertThat(store(number(other) + ",2026-03-13,1,").patients()).isZero();
        assertThat(records.clinic.summaries().toExport(patient.id()).assessments())
                .hasSize(4);
    }

    @Test
    void aCopyOfWhatTheOtherRecordCorrectedRaisesNoAlert() {
        Assessment slip = records.assess(patient, TODAY.minusDays(1), form("pain", 9));
        records.assess(other, TODAY.minusDays(1), form("pain", 9));
        records.clinic
                .assessments()
                .amend(slip, TestClinic.answered(TODAY.minusDays(1)).with(form("pain", 1, "reason", "Slip")));

        Merging.merge(records.clinic, other, patient);

        assertThat(records.clinic.alerts().of(other.id()).open()).isEmpty();
    }

    @Test
    void ofTwoAlertsTheUnseenOneGoesOn() {
        Stream.of(patient, other).forEach(one -> records.assess(one, TODAY.minusDays(1), form("pain", 9)));
        Alerts alerts = records.clinic.alerts();
        alerts.acknowledge(patient.id(), alerts.of(patient.id()).open());

        Merging.merge(records.clinic, patient, other);

        assertThat(alerts.of(patient.id()).open()).extracting(Alert::state).containsExactly(Alert.State.NEW);
    }

    @Test
    void differencesAndMedicinesThatClashOnlyTogetherMustBeConfirmed() {
        Patient older = records.addPractice(form("birthDate", "2 Jan 1966", "sex", "FEMALE", "allergies", "Ibuprofen"));
        Prescriptions prescriptions = records.clinic.prescriptions();
        prescriptions.write(patient.id(), Orders.MORPHINE);
        prescriptions.write(patient.id(), Orders.order("Ibuprofen", 400, "DAILY"));
        prescriptions.write(older.id(), Orders.MORPHINE.with("drug", "Oramorph"));

        MergePreview preview = records.clinic.merges().preview(patient.id(), older.id());

        assertThat(preview.dangers()).hasSize(5);
        assertThat(String.join("\n", preview.dangers()))
                .contains("2 Jan 1966", "Female", "Duplicate", "Ibuprofen", "120 mg a day");
        assertThat(TestClinic.refusedFields(
                        () -> records.clinic.merges().merge(patient.id(), older.id(), form("seen", preview.seen()))))
                .containsExactlyInAnyOrder("reason", "understood");
        Merging.merge(records.clinic, patient, older);
        assertThat(prescriptions.chart(patient.id()).warnings()).hasSize(2);
    }

    @Test
    void someRecordsAreNeverMerged() {
        Clinic clinic = records.clinic;
        Patient real = clinic.patients().add(TestClinic.PATIENT);
        Form stale = Merging.confirmed(
                clinic.merges().preview(patient.id(), other.id()).seen());
        clinic.prescriptions().write(other.id(), Orders.MORPHINE);

        assertThatThrownBy(() -> Merging.merge(clinic, real, patient)).hasMessageContaining("made-up");
        assertThatThrownBy(() -> Merging.merge(clinic, patient, patient)).hasMessageContaining("two different");
        assertThatThrownBy(() -> clinic.merges().merge(patient.id(), other.id(), stale))
                .hasMessageContaining("has changed");
        SteppedWalk walk = records.start(other, TODAY, null, Form.EMPTY);
        walk.at(2);
        walk.review();
        assertThatThrownBy(() -> Merging.merge(clinic, patient, other)).hasMessageContaining("not finished");
    }

    @Test
    void aStaleScreenCannotWriteToTheRetiredRecord() {
        Clinic clinic = records.clinic;
        PatientId id = other.id();
        Assessment assessment = records.assess(other, TODAY, form("pain", 9));
        Appointment booked = records.visit(other, TODAY, Attendance.BOOKED);
        Prescription drug = clinic.prescriptions().write(id, Orders.MORPHINE);
        PatientAlerts alerts = clinic.alerts().of(id);
        Merging.merge(clinic, patient, other);

        assertThat(List.<Runnable>of(
                        () -> clinic.patients().edit(other, other.details().toForm()),
                        () -> clinic.patients().measure(id, form("measuredOn", "1 Mar 2026", "weightKg", 70)),
                        () -> records.assess(other, TODAY, form("pain", 1)),
                        () -> clinic.assessments().retract(assessment, form("reason", "Slip")),
                        () -> records.visit(other, TODAY.plusDays(1), Attendance.BOOKED),
                        () -> clinic.visits().mark(booked, form("attendance", "CANCELLED")),
                        () -> clinic.visits().writeNote(id, form("note", "Late")),
                        () -> clinic.visits()
                                .recordEvent(id, form("kind", "ADMISSION", "name", "Ward", "eventDay", "1 Mar 2026")),
                        () -> clinic.prescriptions().write(id, Orders.MORPHINE),
                        () -> clinic.prescriptions().stop(drug, form("why", "Done")),
                        () -> clinic.alerts().acknowledge(id, alerts.open()),
                        () -> clinic.alerts().setRules(alerts.rules(), form("HIGH", 5), Progress.NONE),
                        () -> clinic.walkTests().attend(id, null, 1),
                        () -> Merging.merge(clinic, other, records.addPractice(Form.EMPTY))))
                .allSatisfy(write -> assertThatThrownBy(write::run).hasMessageFindingMatch("merged into|changed"));
    }

    private Outcome store(String rows) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), "patient,taken_at,pain,nausea\n" + rows);
        SymptomFile importer = new SymptomFile(true);
        SymptomBatch batch = importer.read(file, Choices.NONE, records.clinic.timing(), Progress.NONE)
                .content();
        return importer.store(batch, records.clinic.imports(), Progress.NONE);
    }

    private static String number(Patient one) {
        return one.details().recordNumber();
    }
}
