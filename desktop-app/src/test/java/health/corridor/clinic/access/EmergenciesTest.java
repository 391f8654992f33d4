package health.corridor.clinic.access;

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
import health.corridor.clinic.patients.Patient;
import health.corridor.testing.TestClinic;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EmergenciesTest extends TakingTurns {
    private static final Form REASON = form("reason", "Ambulance asks for allergies");

    private double stopwatchS;

    @Test
    void itReadsForALimitedTimeChangesNothingAndIsFlagged() {
        Patient patient = owner().patients().add(PATIENT);
        add("admin", Role.ADMINISTRATOR);
        try (Session session = door().signIn("admin", FIRST)) {
            Clinic ordinary = Clinic.of(session, new Timing(TestClinic.timing().wall(), speed -> () -> stopwatchS));
            assertThat(refusedFields(() -> ordinary.emergencies().begin(form("reason", "x"))))
                    .containsExactly("reason");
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

        assertThat(deeds("admin", Emergency.FLAG))
                .containsExactly("EMERGENCY_ACCESS", "VIEW_PATIENT", "DENIED", "DENIED", "END_EMERGENCY");
        assertThat(owner().emergencies().all())
                .extracting(Emergencies.Taken::reason)
                .containsExactly(REASON.get("reason"));
    }

    @ParameterizedTest
    @EnumSource(names = {"RESEARCHER", "CLINICIAN"})
    void anAdministratorWithAnotherRoleDoesNotGetIt(Role other) {
        add(other.name(), Role.ADMINISTRATOR, other);
        try (Session session = door().signIn(other.name(), FIRST)) {
            assertThatThrownBy(() -> Clinic.of(session).emergencies().begin(REASON))
                    .hasMessageContaining("does not allow");
        }
    }
}
