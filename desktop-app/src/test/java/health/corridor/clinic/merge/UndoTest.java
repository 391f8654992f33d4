package health.corridor.clinic.merge;

import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.scores.Symptom;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.alerts.Alert;
import health.corridor.clinic.alerts.Alerts;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.prescriptions.Prescription;
import health.corridor.clinic.symptoms.Assessment;
import health.corridor.clinic.trends.Alignment;
import health.corridor.clinic.trends.Selection;
import health.corridor.clinic.visits.Attendance;
import health.corridor.testing.Merging;
import health.corridor.testing.Orders;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.TestClinic;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UndoTest extends SharedClinic {
    /** These only grow: they are the history of the merge and its undoing. What is in force is compared instead. */
    private static final Set<Holding> HISTORY = EnumSet.of(
            Holding.PATIENT,
            Holding.PATIENT_REVISION,
            Holding.ALERT_RULES,
            Holding.PATIENT_MERGE,
            Holding.PATIENT_MERGE_UNDO,
            Holding.AUDIT_ENTRY);

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("merges", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyChainOfMergesUndoesStepByStepToTheStart(int seed) {
        Random random = new Random(seed);
        List<Patient> people =
                Stream.generate(() -> person(random)).limit(2 + seed % 3).toList();
        records.clinic
                .trends()
                .addGroup(
                        form("name", "Group " + seed),
                        new Selection(
                                people.stream().map(Patient::id).toList(),
                                Selection.NOBODY.measure(),
                                Alignment.CALENDAR));
        List<Patient> inUse = new ArrayList<>(people);
        Deque<Merge> merges = new ArrayDeque<>();
        Deque<Map<Object, Object>> states = new ArrayDeque<>();
        while (inUse.size() > 1) {
            Collections.shuffle(inUse, random);
            states.push(state(people));
            Patient retired = inUse.remove(1);
            merges.push(Merging.merge(records.clinic, inUse.get(0), retired));
            assertThat(Holding.moved())
                    .allSatisfy(holding -> assertThat(rows(holding, retired)).isEmpty());
            assertThat(rows(Holding.ASSESSMENT_REVISION, retired)).isEmpty();
        }

        while (!merges.isEmpty()) {
            Merging.undo(records.clinic, merges.pop());
            assertThat(state(people)).containsExactlyInAnyOrderEntriesOf(states.pop());
        }
        assertThat(records.clinic.trends().groups())
                .filteredOn(group -> group.name().equals("Group " + seed))
                .singleElement()
                .satisfies(group -> assertThat(group.selection().patients()).hasSameSizeAs(people));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aDoubleThatWasStoppedIsPointedOutWhicheverRecordItCameFrom(int which) {
        Patient other = records.addPractice(Form.EMPTY);
        Prescription stopped = Stream.of(patient, other)
                .map(one -> records.clinic.prescriptions().write(one.id(), Orders.MORPHINE))
                .toList()
                .get(which);
        Merge merge = Merging.merge(records.clinic, patient, other);
        records.clinic.prescriptions().chart(patient.id()).prescriptions().stream()
                .filter(one -> one.id().equals(stopped.id()))
                .forEach(one -> records.clinic.prescriptions().stop(one, form("why", "Entered twice")));

        UndoPreview preview = records.clinic.merges().previewUndo(merge.id());

        assertThat(preview.changedSince()).isTrue();
        assertThat(which == 0 ? preview.amendedKept() : preview.amended())
                .extracting(Item::id)
                .containsExactly(stopped.id());
    }

    @Test
    void whatWasEnteredSinceStaysUnlessItIsSentAndWhatWasAmendedGoesBackAmended() {
        Patient other = records.addPractice(Form.EMPTY);
        Assessment theirs = records.assess(other, TODAY.minusDays(3), form("pain", 2));
        Merge merge = Merging.merge(records.clinic, patient, other);
        Assessment moved = standing(patient).get(0);
        records.clinic
                .assessments()
                .amend(moved, TestClinic.answered(TODAY.minusDays(3)).with(form("pain", 3, "reason", "Slip")));
        Assessment stays = records.assess(patient, TODAY.minusDays(2), form("pain", 1));
        Assessment sent = records.assess(patient, TODAY.minusDays(1), form("pain", 9));
        Prescription drug = records.clinic.prescriptions().write(patient.id(), Orders.MORPHINE);

        UndoPreview preview = records.clinic.merges().previewUndo(merge.id());
        Form confirmed = Merging.confirmed(preview.seen()).with("sent", List.of(sent.id(), drug.id()));

        assertThat(preview.added()).extracting(Item::id).containsExactly(stays.id(), sent.id(), drug.id());
        assertThat(preview.amended()).extracting(Item::id).containsExactly(theirs.id());
        assertThat(TestClinic.refusedFields(
                        () -> records.clinic.merges().undo(merge.id(), confirmed.with("understood", ""))))
                .containsExactly("understood");
        records.clinic.merges().undo(merge.id(), confirmed);
        assertThat(standing(patient)).extracting(Assessment::id).containsExactly(stays.id());
        assertThat(standing(other))
                .extracting(one -> one.answers().scores().get(Symptom.PAIN).orElseThrow())
                .containsExactly(3, 9);
        assertThat(records.clinic.assessments().log(other.id()).replaced()).hasSize(1);
        assertThat(records.clinic.alerts().of(patient.id()).open()).isEmpty();
        assertThat(records.clinic.alerts().of(other.id()).open()).isNotEmpty();
        records.clinic.prescriptions().write(other.id(), Orders.order("Gabapentin", 300, "DAILY"));
        assertThat(records.clinic.prescriptions().chart(other.id()).prescriptions())
                .hasSize(2);
    }

    @Test
    void anAllergyAddedSinceGoesToBothAndOtherEditsStay() {
        Patient other = records.addPractice(form("allergies", "Latex", "diagnoses", "COPD"));
        Merge merge = Merging.merge(records.clinic, patient, other);
        Patient merged = now(patient);
        records.clinic
                .patients()
                .edit(
                        merged,
                        merged.details().toForm().with(form("allergies", "Latex\nCodeine", "fullName", "J. Müller")));

        Merging.undo(records.clinic, merge);

        assertThat(now(patient).details().allergies()).containsExactly("Codeine");
        assertThat(now(patient).details().fullName()).isEqualTo("J. Müller");
        assertThat(now(patient).details().diagnoses()).isEmpty();
        assertThat(now(other).details().allergies()).containsExactly("Latex", "Codeine");
    }

    @Test
    void anAlertResolvedWhileTheRecordsWereOneDoesNotSilenceTheOtherPerson() {
        Patient other = records.addPractice(Form.EMPTY);
        records.assess(patient, TODAY.minusDays(2), form("pain", 8));
        records.assess(other, TODAY.minusDays(1), form("pain", 9));
        Merge merge = Merging.merge(records.clinic, patient, other);
        Alerts alerts = records.clinic.alerts();
        alerts.resolve(patient.id(), alerts.of(patient.id()).open(), form("note", "Phoned"));

        Merging.undo(records.clinic, merge);

        assertThat(List.of(patient, other))
                .allSatisfy(one -> assertThat(alerts.of(one.id()).open()).hasSize(1));
    }

    @Test
    void mergesAreUndoneLatestFirstOnceEachAndOnlyAsShown() {
        Patient third = records.addPractice(Form.EMPTY);
        Merge first = Merging.merge(records.clinic, patient, records.addPractice(Form.EMPTY));
        Merge second = Merging.merge(records.clinic, third, patient);
        Form stale = Merging.confirmed(
                records.clinic.merges().previewUndo(second.id()).seen());
        records.clinic.visits().writeNote(third.id(), form("note", "Since"));

        assertThatThrownBy(() -> Merging.undo(records.clinic, first)).hasMessageContaining("Undo that merge first");
        assertThatThrownBy(() -> records.clinic.merges().undo(second.id(), stale))
                .hasMessageContaining("has changed");
        Merging.undo(records.clinic, second);
        assertThatThrownBy(() -> Merging.undo(records.clinic, second)).hasMessageContaining("already been undone");
    }

    /** Few days and few scores, so that two people often have the same assessment and the same alert. */
    private Patient person(Random random) {
        Clinic clinic = records.clinic;
        Patient person = records.addPractice(form(
                "allergies",
                List.of("", "Latex", "latex\nMorphine").get(random.nextInt(3)),
                "diagnoses",
                List.of("", "COPD", "Asthma").get(random.nextInt(3)),
                "doctor",
                random.nextBoolean() ? clinic.actor().id() : null,
                "status",
                random.nextInt(6) == 0 ? "DISCHARGED" : "ACTIVE"));
        int silentDays = random.nextInt(4) == 0 ? 20 : 0;
        for (int left = random.nextInt(5); left > 0; left--) {
            ZonedDateTime when = TODAY.minusDays(silentDays + 1 + random.nextInt(3));
            Assessment one = clinic.assessments()
                    .record(person.id(), TestClinic.answered(when).with("pain", 2 + 6 * random.nextInt(2)));
            switch (random.nextInt(6)) {
                case 0 -> clinic.assessments().retract(one, form("reason", "Slip"));
                case 1 ->
                    clinic.assessments().amend(one, TestClinic.answered(when).with(form("pain", 9, "reason", "Slip")));
                default -> {}
            }
        }
        List<Alert> open = clinic.alerts().of(person.id()).open();
        switch (random.nextInt(4)) {
            case 0 -> clinic.alerts().acknowledge(person.id(), open);
            case 1 -> clinic.alerts().resolve(person.id(), open, form("note", "Phoned"));
            case 2 ->
                clinic.alerts()
                        .setRules(
                                clinic.alerts().rules(person.id()), form("HIGH", 2 + random.nextInt(9)), Progress.NONE);
            default -> records.counted(person, TODAY.minusDays(2), 30, Form.EMPTY, Form.EMPTY);
        }
        for (int left = random.nextInt(3); left > 0; left--) {
            clinic.prescriptions().write(person.id(), Orders.MORPHINE.with("override", "Reviewed"));
        }
        if (random.nextBoolean()) {
            records.visit(person, TODAY.minusDays(3), Attendance.ATTENDED);
            clinic.visits().writeNote(person.id(), form("note", "Seen"));
            clinic.visits()
                    .recordEvent(person.id(), form("kind", "ADMISSION", "name", "Ward", "eventDay", "1 Mar 2026"));
        }
        return person;
    }

    private Map<Object, Object> state(List<Patient> people) {
        Map<Object, Object> state = new HashMap<>();
        for (Patient person : people) {
            EnumSet.complementOf(EnumSet.copyOf(HISTORY))
                    .forEach(holding -> state.put(List.of(person.id(), holding), rows(holding, person)));
            Patient found = now(person);
            state.put(
                    person.id(),
                    List.of(
                            found.details(),
                            records.clinic.alerts().rules(found.id()).settings()));
        }
        return state;
    }

    private Set<Map<String, Object>> rows(Holding holding, Patient person) {
        return records.sql(sql -> sql.createQuery(holding.query(List.of("t.*")))
                .bindList("patients", person.id().value())
                .mapToMap()
                .set());
    }

    private Patient now(Patient person) {
        return records.clinic.patients().open(person.id()).patient();
    }

    private List<Assessment> standing(Patient person) {
        return records.clinic.assessments().log(person.id()).assessments().stream()
                .filter(one -> !one.inError())
                .toList();
    }
}
