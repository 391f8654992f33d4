package health.corridor.clinic;

import static health.corridor.testing.TestClinic.PASSWORD;
import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.clinic.RolesTable.Column;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.AuditEntry;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientDetails;
import health.corridor.clinic.walktest.result.WalkTest;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.TestClinic;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds Corridor to the table in docs/roles.md, which says how to add to it. */
class RolesTest extends SharedClinic {
    private RolesTable table;
    private Path modelFile;
    private long entriesRead;

    @BeforeAll
    void readTheTable(@TempDir Path folder) throws IOException {
        table = RolesTable.read();
        modelFile = Files.write(
                folder.resolve("legs.model"), ActivityModel.shipped().toBytes());
    }

    @Test
    void everyActionAndUseCaseIsInOneRowAndNothingElseIs() throws ReflectiveOperationException {
        List<String> names = Stream.concat(
                        Stream.of(Action.values()).map(Action::name),
                        UseCase.all(records.clinic).stream().map(UseCase::name))
                .toList();

        assertThat(names.stream().filter(name -> table.listing(name).size() != 1))
                .as("in no row of docs/roles.md, or in two")
                .isEmpty();
        assertThat(table.rows().stream().flatMap(row -> row.names().stream()))
                .as("the names in docs/roles.md")
                .allMatch(listed -> names.stream().anyMatch(name -> name.matches(listed)));
    }

    @ParameterizedTest
    @EnumSource(Column.class)
    void everyUseCaseIsOpenAsTheTableSaysAndLeavesItsEntry(Column column) throws ReflectiveOperationException {
        Map<Class<?>, Object> arguments = UseCaseArguments.of(records, patient, column.name(), modelFile);
        Clinic clinic = clinicOf(column);
        SoftAssertions softly = new SoftAssertions();

        // The clock is watched by Corridor itself, whoever is signed in.
        Stream.of(Action.values())
                .filter(action -> action != Action.NOTICE_CLOCK)
                .forEach(action -> softly.assertThat(clinic.actor().may(action))
                        .as("%s is allowed", action)
                        .isEqualTo(allowed(action.name(), column)));
        newEntries();
        for (UseCase useCase : UseCase.all(clinic)) {
            check(softly, column, useCase, useCase.attempt(arguments), newEntries());
        }

        softly.assertAll();
    }

    @Test
    void aWalkLeavesItsTrailUnderThePatient() {
        WalkTest test =
                records.counted(patient, TODAY, 60, Form.EMPTY, Form.EMPTY).test();
        records.clinic.walkTests().reportToPrint(test.id());

        assertThat(newEntries())
                .filteredOn(entry -> patient.id().equals(entry.patient()))
                .extracting(AuditEntry::deed)
                .containsExactly("ADD_PATIENT", "PREPARE_WALK", "START_WALK", "REVIEW_WALK", "SAVE_WALK", "PRINT_WALK");
    }

    @Test
    void openingARecordIsOneEntry() {
        newEntries();
        records.clinic.patients().open(patient.id());
        records.clinic.merges().into(patient.id());

        assertThat(newEntries()).extracting(AuditEntry::deed).containsExactly("VIEW_PATIENT");
    }

    private Clinic clinicOf(Column column) {
        Session session = records.session;
        Actor member = records.clinic
                .staff()
                .add(form("userName", column, "fullName", column, "roles", column.role), PASSWORD.toCharArray());
        Clinic own = Clinic.of(
                session, new Gate(session.vault().database(), session.gate().chain(), member, TestClinic.timing()));
        return column == Column.EMERGENCY
                ? Clinic.of(session, own.emergencies().begin(form("reason", "No doctor is here")))
                : own;
    }

    private void check(
            SoftAssertions softly, Column column, UseCase useCase, Object outcome, List<AuditEntry> entries) {
        String name = useCase.name();
        boolean allowed = allowed(name, column);
        boolean denied = outcome instanceof Refusal
                && entries.stream().anyMatch(entry -> entry.deed().equals("DENIED"));
        softly.assertThat(denied).as("%s is refused with an entry", name).isEqualTo(!allowed);

        String said = String.valueOf(outcome);
        boolean named = said.contains(patient.details().fullName());
        boolean seesPatients = allowed("Patients.open", column);
        if (allowed && !seesPatients) {
            softly.assertThat(useCase.reachable())
                    .as("within reach of %s", name)
                    .doesNotContain(Patient.class, PatientDetails.class);
        }
        if (!seesPatients || !allowed) {
            softly.assertThat(named).as("%s gives a patient's name", name).isFalse();
        }
        if (column == Column.RESEARCHER) {
            softly.assertThat(said).as("what %s gives", name).doesNotContainPattern("\\bT-\\d");
        }
        if (named && said.contains(patient.id().toString())) {
            softly.assertThat(entries)
                    .as("the entries of %s", name)
                    .anyMatch(entry -> patient.id().equals(entry.patient())
                            || entry.detail().matches(".*listed: \\d\\d+"));
        }
        if (column == Column.EMERGENCY) {
            softly.assertThat(entries)
                    .as("the entries of %s", name)
                    .allMatch(entry -> entry.detail().startsWith("EMERGENCY"));
        }
    }

    private boolean allowed(String name, Column column) {
        Optional<RolesTable.Row> row = table.listing(name).stream().findFirst();
        return row.isPresent() && row.get().allowed().contains(column);
    }

    /** The audit entries since this was last asked. */
    private List<AuditEntry> newEntries() {
        List<AuditEntry> entries =
                records.sql(sql -> sql.select("SELECT * FROM audit_entry WHERE seq > ? ORDER BY seq", entriesRead)
                        .map((row, context) -> AuditEntry.of(row))
                        .list());
        entriesRead += entries.size();
        return entries;
    }
}
