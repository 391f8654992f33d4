package health.corridor.clinic;

import static health.corridor.testing.TestClinic.PASSWORD;
import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Role;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.walktest.result.WalkTest;
import health.corridor.testing.SharedClinic;
import health.corridor.text.Refusal;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Finds the use cases by reflection, so that a new one cannot be left out. */
class RolesTest extends SharedClinic {
    @ParameterizedTest
    @EnumSource(Role.class)
    void everyUseCaseIsOpenOnlyToItsRolesAndEveryDenialIsAudited(Role role) throws IllegalAccessException {
        WalkTest test =
                records.counted(patient, TODAY, 60, Form.EMPTY, Form.EMPTY).test();
        Map<Class<?>, Object> arguments = Map.of(
                String.class,
                "",
                PatientId.class,
                patient.id(),
                Patient.class,
                patient,
                Form.class,
                Form.EMPTY,
                UUID.class,
                test.id(),
                WalkTest.class,
                test,
                double.class,
                1.0,
                char[].class,
                new char[0]);
        records.clinic.staff().add(form("userName", role, "fullName", role, "roles", role), PASSWORD.toCharArray());
        int denials = 0;

        try (Session session = records.door.signIn(role.name(), PASSWORD.toCharArray())) {
            Clinic clinic = Clinic.of(session);
            for (Object feature : List.of(clinic.patients(), clinic.walkTests(), clinic.staff())) {
                boolean allowed = feature == clinic.staff()
                        ? role == Role.ADMINISTRATOR
                        : role == Role.CLINICIAN || role == Role.DOCTOR;
                for (Method useCase : feature.getClass().getDeclaredMethods()) {
                    if (Modifier.isPublic(useCase.getModifiers())) {
                        boolean denied = denied(
                                useCase,
                                feature,
                                Stream.of(useCase.getParameterTypes())
                                        .map(arguments::get)
                                        .toArray());
                        assertThat(denied)
                                .as("%s denied to %s", useCase.getName(), role)
                                .isEqualTo(!allowed);
                        denials += denied ? 1 : 0;
                    }
                }
            }
        }

        int audited = records.sql(
                sql -> sql.select("SELECT COUNT(*) FROM audit_entry WHERE deed = 'DENIED' AND actor = LOWER(?)", role)
                        .mapTo(Integer.class)
                        .one());
        assertThat(audited).isEqualTo(denials).isPositive();
    }

    @Test
    void aWalkLeavesItsTrailUnderThePatient() {
        WalkTest test =
                records.counted(patient, TODAY, 60, Form.EMPTY, Form.EMPTY).test();
        records.clinic.walkTests().reportToPrint(test.id());

        List<String> deeds = records.sql(sql -> sql.select(
                        "SELECT deed FROM audit_entry WHERE patient_id = ? ORDER BY seq",
                        patient.id().value())
                .mapTo(String.class)
                .list());
        assertThat(deeds)
                .containsExactly("ADD_PATIENT", "PREPARE_WALK", "START_WALK", "REVIEW_WALK", "SAVE_WALK", "PRINT_WALK");
    }

    private static boolean denied(Method useCase, Object feature, Object[] arguments) throws IllegalAccessException {
        try {
            useCase.invoke(feature, arguments);
            return false;
        } catch (InvocationTargetException e) {
            assertThat(e.getCause()).isInstanceOf(Refusal.class);
            return e.getCause().getMessage().contains("does not allow this");
        }
    }
}
