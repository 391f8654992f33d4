package health.corridor.clinic;

import static health.corridor.testing.TestClinic.PASSWORD;
import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.alerts.Worklist;
import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Role;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.imports.Extras;
import health.corridor.clinic.imports.Notes;
import health.corridor.clinic.imports.PatientBatch;
import health.corridor.clinic.imports.SymptomBatch;
import health.corridor.clinic.imports.SymptomRow;
import health.corridor.clinic.imports.SymptomSink;
import health.corridor.clinic.kits.Kit;
import health.corridor.clinic.models.Models;
import health.corridor.clinic.models.personal.Plan;
import health.corridor.clinic.models.shelf.Activation;
import health.corridor.clinic.studio.Provenance;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Script;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.Use;
import health.corridor.clinic.trends.Alignment;
import health.corridor.clinic.trends.Selection;
import health.corridor.clinic.visits.Attendance;
import health.corridor.clinic.walktest.result.WalkTest;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.testing.Orders;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.Studied;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Finds the use cases by reflection, so that a new one cannot be left out. */
class RolesTest extends SharedClinic {
    private static final Set<String> DOCTORS_ONLY = Set.of(
            "Alerts.setRules",
            "Prescriptions.write",
            "Prescriptions.change",
            "Prescriptions.hold",
            "Prescriptions.resume",
            "Prescriptions.renew",
            "Prescriptions.stop",
            "Prescriptions.accept",
            "Prescriptions.retract",
            "Prescriptions.toPrint",
            "Prescriptions.saveLetterhead",
            "Prescriptions.saveDrug");
    private static final Set<Class<?>> NOT_FEATURES = Set.of(String.class, Actor.class, Timing.class);

    private Path modelFile;

    @BeforeAll
    void writeAModelFile(@TempDir Path folder) throws IOException {
        modelFile = Files.write(
                folder.resolve("legs.model"), ActivityModel.shipped().toBytes());
    }

    @ParameterizedTest
    @EnumSource(Role.class)
    void everyUseCaseIsOpenOnlyToItsRolesAndEveryDenialIsAudited(Role role) throws ReflectiveOperationException {
        Map<Class<?>, Object> arguments = arguments(role.name());
        records.clinic.staff().add(form("userName", role, "fullName", role, "roles", role), PASSWORD.toCharArray());
        int denials = 0;

        try (Session session = records.door.signIn(role.name(), PASSWORD.toCharArray())) {
            Clinic clinic = Clinic.of(session);
            for (Object feature : features(clinic)) {
                for (Method useCase : useCases(feature.getClass())) {
                    String name = feature.getClass().getSimpleName() + "." + useCase.getName();
                    boolean denied = denied(
                            useCase,
                            feature,
                            Stream.of(useCase.getParameterTypes())
                                    .map(arguments::get)
                                    .toArray());
                    assertThat(denied).as("%s denied to %s", name, role).isEqualTo(!allowed(name, role));
                    denials += denied ? 1 : 0;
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

    /** The parts of a record of use cases, and the parts of those that are such records themselves. */
    private static List<Object> features(Record whole) throws ReflectiveOperationException {
        List<Object> features = new ArrayList<>();
        for (RecordComponent part : whole.getClass().getRecordComponents()) {
            Object feature = part.getAccessor().invoke(whole);
            features.addAll(feature instanceof Studio studio ? features(studio) : List.of(feature));
            if (feature instanceof Models models) {
                features.addAll(List.of(
                        models.registry(),
                        models.training(),
                        models.calibrations(),
                        models.bouts(),
                        models.learning()));
            }
        }
        return features;
    }

    private static List<Method> useCases(Class<?> feature) {
        return Stream.of(feature.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers())
                        && !Modifier.isStatic(method.getModifiers())
                        && !NOT_FEATURES.contains(feature))
                .filter(method -> feature != Models.class || method.getName().equals("inUse"))
                .toList();
    }

    /** The table of roles in the manual. */
    private static boolean allowed(String useCase, Role role) {
        if (useCase.startsWith("Staff.")) {
            return role == Role.ADMINISTRATOR;
        }
        if (useCase.matches("(Studies|Recordings|Scripts|Registry|Training|Calibrations|Learning)\\..*")) {
            return role == Role.RESEARCHER;
        }
        if (useCase.matches("(Kits|Models|Bouts)\\..*")) {
            return role != Role.ADMINISTRATOR;
        }
        return role == Role.DOCTOR || (role == Role.CLINICIAN && !DOCTORS_ONLY.contains(useCase));
    }

    private Map<Class<?>, Object> arguments(String groupName) {
        Clinic clinic = records.clinic;
        WalkTest test =
                records.counted(patient, TODAY, 60, Form.EMPTY, Form.EMPTY).test();
        Study study = Studied.study(clinic);
        Selection selection = new Selection(List.of(patient.id()), Selection.NOBODY.measure(), Alignment.CALENDAR);
        Map<Class<?>, Object> arguments = new HashMap<>(Map.of(
                double.class,
                1.0,
                int.class,
                1,
                boolean.class,
                false,
                List.class,
                List.of(),
                Collection.class,
                List.of(),
                Progress.class,
                Progress.NONE,
                Path.class,
                modelFile,
                SymptomSink.class,
                new Discarding()));
        Stream.of(
                        "",
                        new char[0],
                        Form.EMPTY,
                        patient,
                        patient.id(),
                        test,
                        test.id(),
                        selection,
                        Worklist.View.ALL,
                        Kit.named(groupName),
                        study,
                        Studied.recording(clinic, Studied.participant(clinic, study)),
                        Script.of("", List.of()),
                        new Provenance("", Purpose.STUDY, "", RecordingMetadata.empty()),
                        Use.TRAINING,
                        new Activation("", 1, Activation.Change.ACTIVATED, List.of(), 0, TODAY.toOffsetDateTime(), ""),
                        clinic.models()
                                .calibrations()
                                .of(Studied.participant(clinic, study).id()),
                        new Plan.Activity("legs", "walking", true),
                        new LabelSpan(0, 1, "legs", "walking", "model"),
                        Placement.WRIST,
                        records.assess(patient, TODAY, form("pain", 1)),
                        records.visit(patient, TODAY, Attendance.BOOKED),
                        clinic.alerts().rules(patient.id()),
                        clinic.trends().addGroup(form("name", groupName), selection),
                        clinic.prescriptions().write(patient.id(), Orders.MORPHINE),
                        new SymptomBatch.Builder("", clinic.timing(), new Notes()).build(),
                        new PatientBatch("", clinic.timing(), new Notes()))
                .forEach(value -> arguments.put(value.getClass(), value));
        return arguments;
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

    private static final class Discarding implements SymptomSink {
        @Override
        public void begin(Extras extras) {}

        @Override
        public void accept(SymptomRow row) {}
    }
}
