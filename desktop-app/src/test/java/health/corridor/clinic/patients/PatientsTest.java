package health.corridor.clinic.patients;

import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.refusedFields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.clinic.core.Form;
import health.corridor.testing.SharedClinic;
import java.util.List;
import org.junit.jupiter.api.Test;

class PatientsTest extends SharedClinic {
    private Patients patients() {
        return records.clinic.patients();
    }

    @Test
    void searchIgnoresCaseAccentsAndWordOrderAndTakesTextAsText() {
        Patient found = records.addPractice(form(
                "fullName",
                "Zoë O’Brien-Søren'); DROP TABLE patient;--",
                "recordNumber",
                "007_A",
                "birthDate",
                "1950-07-09"));
        for (String typed : List.of("zoe", "SOREN zoë", "o'brien", "007_a", "9 jul 1950", "');")) {
            assertThat(patients().search(typed)).as(typed).containsExactly(found);
        }
        assertThat(patients().search("%")).isEmpty();
        assertThat(patients().search("z_e")).isEmpty();
    }

    @Test
    void aRecordNumberBelongsToOnePatientInAnyLetterCase() {
        records.addPractice(form("recordNumber", "AB-1"));
        assertThat(refusedFields(() -> records.addPractice(form("recordNumber", " ab-1"))))
                .containsExactly("recordNumber");
    }

    @Test
    void everyFaultOfAFormIsNamedAtOnce() {
        assertThat(refusedFields(() -> patients()
                        .add(form("fullName", "x".repeat(201), "allergies", "Latex", "noKnownAllergies", true))))
                .containsExactlyInAnyOrder("fullName", "recordNumber", "birthDate", "sex", "status", "allergies");
    }

    @Test
    void anEditKeepsTheOldRevisionAndRefusesAStaleOne() {
        Form discharged = patient.details()
                .toForm()
                .with("status", PatientStatus.DISCHARGED)
                .with("simulated", false);
        patients().edit(patient, discharged);

        assertThatThrownBy(() -> patients().edit(patient, discharged))
                .hasMessageContaining("was changed after you opened it");
        Patient now = patients().open(patient.id()).patient();
        assertThat(now.details().status()).isEqualTo(PatientStatus.DISCHARGED);
        assertThat(now.simulated()).isTrue();
        List<String> revisions = records.sql(sql -> sql.select(
                        "SELECT details_json FROM patient_revision WHERE patient_id = ? ORDER BY version",
                        patient.id().value())
                .mapTo(String.class)
                .list());
        assertThat(revisions).hasSize(2).first().asString().contains("ACTIVE");
    }

    @Test
    void allergiesNobodyAskedAboutAreNotNoAllergies() {
        Patient asked = records.addPractice(form("noKnownAllergies", true));
        assertThat(patients().open(patient.id()).patient().details().allergiesInWords())
                .isEqualTo("Allergies not recorded");
        assertThat(patients().open(asked.id()).patient().details().allergiesInWords())
                .isEqualTo("No known allergies");
    }

    @Test
    void theNewestObservedMeasurementThatStandsIsTheCurrentOne() {
        patients().measure(patient.id(), form("measuredOn", "14 Mar 2026", "weightKg", 180));
        PatientRecord record =
                patients().measure(patient.id(), form("measuredOn", "1 Jan 2020", "heightCm", 175, "weightKg", 80));
        assertThat(record.weightKg()).isEqualTo(180);
        assertThat(record.heightCm()).isEqualTo(175);
        assertThat(record.measurements().get(0).observedAt().getOffset()).isEqualTo(TODAY.getOffset());

        record = patients()
                .retractMeasurement(patient.id(), record.measurements().get(0).id());

        assertThat(record.weightKg()).isEqualTo(80);
        assertThat(record.measurements()).hasSize(2);
    }
}
