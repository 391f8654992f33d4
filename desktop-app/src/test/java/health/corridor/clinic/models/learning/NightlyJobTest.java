package health.corridor.clinic.models.learning;

import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Role;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.models.Registry;
import health.corridor.clinic.models.training.Result;
import health.corridor.clinic.models.training.Scorecard;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Purpose;
import health.corridor.drivers.source.SampleClock;
import health.corridor.testing.Shaken;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.TestClinic;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The job on a clock that the test steps. The model in use has learned that a shake above about 1 m/s² is "busy". */
class NightlyJobTest extends SharedClinic {
    private Shaken study;
    private String holder;

    @BeforeEach
    void putAModelToUse() {
        study = new Shaken(records.clinic, UUID.randomUUID().toString(), Shaken.TRACK);
        study.people("A", 3, 15, 0.4);
        holder = study.putToUse();
    }

    /** A new clinic for each test would take longer than the tests. */
    @AfterEach
    void forgetEverything() {
        records.sql(sql -> sql.execute("UPDATE participant SET consented = FALSE"));
        Stream.of("learning_run", "learning_switch", "model_activation", "activity_model")
                .forEach(table -> records.sql(sql -> sql.execute("DELETE FROM " + table)));
    }

    private static Optional<Run> look(Session session, ZonedDateTime at, BooleanSupplier walking) {
        Timing timing = new Timing(Clock.fixed(at.toInstant(), at.getZone()), SampleClock::monotonic);
        try (NightlyJob job = new NightlyJob(session.gate(timing), walking)) {
            return job.runIfDue();
        }
    }

    private Optional<Run> look(ZonedDateTime at) {
        return look(records.session, at, () -> false);
    }

    private Decision night(int number) {
        List<Decision> decisions = look(TestClinic.TODAY.plusDays(number).withHour(2))
                .orElseThrow()
                .decisions();
        assertThat(decisions).hasSize(1);
        return decisions.get(0);
    }

    private Learning learning() {
        return records.clinic.models().learning();
    }

    @Test
    void itRunsOnceANightCatchesUpAndYieldsToWalkTestsAndItsSwitch() {
        ZonedDateTime today = TestClinic.TODAY;
        assertThat(look(today)).isPresent();
        assertThat(look(today.plusDays(1).withHour(1))).isEmpty();
        assertThat(look(today.plusDays(1).withHour(2))).isPresent();
        assertThat(look(today.plusDays(1).withHour(23))).isEmpty();

        ZonedDateTime monday = today.plusDays(4);
        assertThat(look(records.session, monday, () -> true)).isEmpty();
        AtomicBoolean begun = new AtomicBoolean();
        assertThat(look(records.session, monday, () -> begun.getAndSet(true))
                        .orElseThrow()
                        .finished())
                .isFalse();
        assertThat(look(monday.plusMinutes(20)).orElseThrow().finished()).isTrue();
        assertThat(look(monday.plusMinutes(25))).isEmpty();
        assertThat(look(today.plusDays(2))).as("after the clock was set back").isPresent();

        learning().enable(false);
        assertThat(look(today.plusDays(9))).isEmpty();
        assertThat(learning().runNow(Progress.NONE).scheduled()).isFalse();
        assertThat(learning().log().runs()).hasSize(6);
    }

    @Test
    void aDropInAccuracyLeadsToAPromotionAsTheSystemWhoeverIsSignedIn() {
        assertThat(night(1).outcome()).isEqualTo(Decision.Outcome.WAITING);
        List<Participant> stronger = study.people("B", 2, 30, 3);
        assertThat(night(2).outcome()).isEqualTo(Decision.Outcome.TOO_FEW_PEOPLE);
        study.people("C", 4, 30, 3);
        records.clinic.studio().studies().withdrawConsent(stronger.get(0).id(), Form.EMPTY);
        records.clinic
                .staff()
                .add(
                        form("userName", "sam", "fullName", "Sam", "roles", Role.CLINICIAN),
                        TestClinic.PASSWORD.toCharArray());

        Decision decision;
        try (Session nurse = records.door.signIn("sam", TestClinic.PASSWORD.toCharArray())) {
            decision = look(nurse, TestClinic.TODAY.plusDays(3), () -> false)
                    .orElseThrow()
                    .decisions()
                    .get(0);
            assertThatThrownBy(Clinic.of(nurse).models().learning()::log).hasMessageContaining("does not allow this");
        }

        assertThat(decision.outcome()).as(decision.reason()).isEqualTo(Decision.Outcome.PROMOTED);
        assertThat(decision.reason())
                .contains("Macro-F1 on the new data", "On 3 people whom neither", "takes over from " + holder);
        Result promoted = records.clinic.models().registry().result(study.inUse());
        assertThat(promoted.model().participants())
                .hasSize(5)
                .doesNotContain(stronger.get(0).id());
        assertThat(promoted.report().scores().people())
                .extracting(Scorecard.OfPart::name)
                .hasSize(3)
                .doesNotContainAnyElementsOf(
                        records.clinic.models().inUse().get(0).card().people())
                .noneMatch(code -> code.startsWith("A"));
        List<String> actors = records.sql(sql -> sql.select(
                        "SELECT DISTINCT actor FROM audit_entry WHERE happened_at > ?",
                        TestClinic.TODAY.toOffsetDateTime())
                .mapTo(String.class)
                .list());
        assertThat(actors).containsExactly("(system)");
        assertThat(records.clinic.staff().verifyAudit()).isPositive();

        records.clinic
                .models()
                .registry()
                .rollBack(
                        records.clinic.models().registry().catalogue().history().get(0));
        assertThat(night(4).outcome()).as("a roll-back stands").isEqualTo(Decision.Outcome.NOTHING_NEW);
        assertThat(study.inUse()).isEqualTo(holder);
    }

    @Test
    void muchDataThatMakesNothingBetterIsTriedOnceAndNotPromoted() {
        study.people("B", 3, 200, 0.4);

        Decision decision = night(1);

        assertThat(decision.outcome()).isEqualTo(Decision.Outcome.NOT_BETTER);
        assertThat(decision.reason()).contains("21.5 min of new data");
        assertThat(night(2).outcome()).isEqualTo(Decision.Outcome.NOTHING_NEW);
        assertThat(study.inUse()).isEqualTo(holder);
    }

    @Test
    void aModelThatWouldLoseALabelOrASensorIsNotPromoted() {
        Participant only = study.enrol("only");
        study.add(
                only,
                Purpose.STUDY,
                Shaken.spans(Shaken.TRACK, "person", 15, "calm", "wild"),
                Shaken.signal(Placement.PHONE, 1, 15, 0.4, 40),
                Shaken.signal(Placement.WRIST, 2, 15, 0.4, 40));
        holder = study.putToUse();
        records.clinic.studio().studies().withdrawConsent(only.id(), Form.EMPTY);
        study.people("B", 5, 30, 3);

        Decision decision = night(1);

        assertThat(decision.outcome()).isEqualTo(Decision.Outcome.WOULD_LOSE);
        assertThat(decision.reason()).contains("would lack: wild, Wrist");
        assertThat(study.inUse()).isEqualTo(holder);
    }

    @Test
    void aChoiceThatSomeoneMakesWhileItTrainsIsNotOverridden() {
        study.people("B", 5, 30, 3);
        Registry registry = records.clinic.models().registry();

        Run run = learning().runNow((step, done, total) -> {
            if (step.equals("Saving")) {
                assertThatThrownBy(() -> learning().runNow(Progress.NONE)).hasMessageContaining("running already");
                registry.rollBack(registry.catalogue().history().get(0));
            }
        });

        assertThat(run.decisions())
                .singleElement()
                .satisfies(decision -> assertThat(decision.reason()).contains("nothing was promoted"));
        assertThat(study.inUse()).isEmpty();
    }

    @Test
    void flawedDataIsNamedAndCountsForNothing() {
        Participant person = study.enrol("B1");
        List<LabelSpan> labels = Shaken.spans(Shaken.TRACK, "person", 600, "calm", "busy");
        Signal disputed = Shaken.signal(Placement.PHONE, 1, 30, 3, 12);
        study.add(
                person,
                Purpose.STUDY,
                Shaken.spans(Shaken.TRACK, "person", 4, "calm"),
                Shaken.signal(Placement.PHONE, 2, 30, 3));
        study.add(person, Purpose.STUDY, labels, Shaken.signal(Placement.PHONE, 3, 600, 0));
        study.add(person, Purpose.STUDY, Shaken.spans(Shaken.TRACK, "person", 30, "calm", "busy"), disputed);
        study.add(person, Purpose.STUDY, Shaken.spans(Shaken.TRACK, "person", 30, "busy", "calm"), disputed);
        study.add(
                person,
                Purpose.STUDY,
                Shaken.spans(Shaken.TRACK, "person", 15, "calm", "busy"),
                Shaken.signal(Placement.PHONE, "A1".hashCode(), 15, 0.4, 4 * 0.4));

        Decision decision = night(1);

        assertThat(decision.reason()).startsWith("1.5 min of sound new data");
        assertThat(decision.leftOut())
                .map(sentence -> sentence.substring(sentence.indexOf(", ") + 2))
                .containsExactlyInAnyOrder(
                        "0:04: too short.",
                        "10:00: a dead signal.",
                        "10:00: no signal under the label.",
                        "1:00: the signal, or a copy's labels, contradict it.",
                        "1:00: the signal, or a copy's labels, contradict it.",
                        "0:30: a copy of an earlier recording.");
    }
}
