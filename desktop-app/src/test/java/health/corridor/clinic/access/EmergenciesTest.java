package health.corridor.clinic.access;

import static health.corridor.testing.TestClinic.PASSWORD;
import static health.corridor.testing.TestClinic.PATIENT;
import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.refusedFields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Emergency;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Role;
import health.corridor.clinic.core.Timing;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.TestClinic;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EmergenciesTest extends SharedClinic {
    private static final Form REASON = form("reason", "Ambulance asks for allergies");

    private double stopwatchS;

    @Test
    void itReadsForALimitedTimeChangesNothingAndIsFlagged() {
        try (Session session = signIn("admin", Role.ADMINISTRATOR)) {
            Clinic ordinary = Clinic.of(session, new Timing(TestClinic.timing().wall(), speed -> () -> stopwatchS));
            assertThat(refusedFields(() -> ordinary.emergencies().begin(form("reason", "x")))).containsExactly("reason");
            Clinic reading = Clinic.of(session, ordinary.emergencies().begin(REASON));

            assertThat(reading.patients().open(patient.id()).patient()).isEqualTo(patient);
            assertThatThrownBy(() -> reading.patients().edit(patient, PATIENT)).hasMessageContaining("only reads");
            assertThatThrownBy(() -> ordinary.patients().open(patient.id())).hasMessageContaining("does not allow");
            assertThat(Stream.of(Action.values()).filter(reading.actor()::may).map(Action::name))
                    .allMatch(name -> name.matches("(SEARCH|VIEW|REPLAY)_.*|END_EMERGENCY|LOCK|UNLOCK|SIGN_OUT"));
            stopwatchS = Emergency.LIMIT.toSeconds();
            assertThatThrownBy(() -> reading.patients().open(patient.id())).hasMessageContaining("has ended");
            reading.emergencies().end();
        }

        List<String> flagged = records.sql(sql -> sql.select("SELECT deed FROM audit_entry WHERE detail LIKE 'EMERGENCY%' AND actor = 'admin' ORDER BY seq").mapTo(String.class).list());
        assertThat(flagged).containsExactly("EMERGENCY_ACCESS", "VIEW_PATIENT", "DENIED", "DENIED", "END_EMERGENCY");
        assertThat(records.clinic.emergencies().all()).extracting(Emergencies.Taken::reason).containsExactly(REASON.get("reason"));
    }

    @ParameterizedTest
    @EnumSource(names = {"RESEARCHER", "CLINICIAN"})
    void anAdministratorWithAnotherRoleDoesNotGetIt(Role other) {
        try (Session session = signIn(other.name(), Role.ADMINISTRATOR, other)) {
            assertThatThrownBy(() -> Clinic.of(session).emergencies().begin(REASON)).hasMessageContaining("does not allow");
        }
    }

    private Session signIn(String userName, Role... roles) {
        records.clinic.staff().add(form("userName", userName, "fullName", userName, "roles", List.of(roles)), PASSWORD.toCharArray());
        return records.door.signIn(userName, PASSWORD.toCharArray());
    }
}
