package health.corridor.clinic.models.personal;

import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.models.Models;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.testing.Shaken;
import health.corridor.testing.SharedClinic;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Chopping has no data, so a made-up shake stands for it. */
class CalibrationsTest extends SharedClinic {
    private Shaken study;
    private int people;

    @BeforeAll
    void addAStudy() {
        study = new Shaken(records.clinic, "Study", ActivitySpan.HANDS);
    }

    private Calibrations calibrations() {
        return records.clinic.models().calibrations();
    }

    private StudyRecording chop(Participant person, Purpose purpose, Placement sensor, long seed, int eachS) {
        return study.add(
                person,
                purpose,
                Shaken.spans(ActivitySpan.HANDS, "script", eachS, "exercise", "chopping"),
                Shaken.signal(sensor, seed, eachS, 2, 9));
    }

    private Participant withoutLegs() {
        Participant person = study.enrol("P" + ++people);
        for (String label : List.of("walking", "running")) {
            calibrations().plan(calibrations().of(person.id()), new Plan.Activity(ActivitySpan.LEGS, label, true));
        }
        return person;
    }

    private boolean knowsChopping(List<ActivityModel> models) {
        return models.stream().anyMatch(model -> model.labels().contains("chopping"));
    }

    @Test
    void itResumesFromWhatIsStoredAndCountsOnlySensorsThatServe() {
        Participant person = withoutLegs();
        chop(person, Purpose.CALIBRATION, Placement.WRIST, 1, 50);
        chop(person, Purpose.CALIBRATION, Placement.LEFT_FOOT, 2, 50);
        StudyRecording ordinary = chop(person, Purpose.STUDY, Placement.WRIST, 3, 70);

        Calibration resumed = Clinic.of(records.session).models().calibrations().of(person.id());

        assertThat(resumed.steps()).extracting(Calibration.Step::leftS).containsExactly(0, 0, 70, 70);
        assertThatThrownBy(() -> calibrations().make(person.id(), Progress.NONE))
                .hasMessageContaining("two minutes");
        assertThat(calibrations().mark(resumed, ordinary.id(), true).ready()).isTrue();
        assertThatThrownBy(() -> calibrations().mark(resumed, ordinary.id(), false))
                .hasMessageContaining("was changed");
    }

    @Test
    void aModelThatScoredClearlyWorseIsShownButNotPutToUse() {
        Models models = records.clinic.models();
        Shaken tasks = new Shaken(records.clinic, "Tasks", Shaken.TRACK);
        Participant person = tasks.people("T", 1, 20, 2).get(0);
        Form order = form("track", Shaken.TRACK, "studies", tasks.study.id(), "methods", "default", "seed", 1);
        models.registry()
                .activate(models.training()
                        .train(order, Progress.NONE)
                        .get(0)
                        .model()
                        .version());
        for (Plan.Activity usual : Plan.USUAL.activities()) {
            calibrations().plan(calibrations().of(person.id()), new Plan.Activity(usual.track(), usual.label(), true));
        }
        calibrations().plan(calibrations().of(person.id()), new Plan.Activity(Shaken.TRACK, "mistaken", false));
        tasks.add(
                person,
                Purpose.CALIBRATION,
                Shaken.spans(Shaken.TRACK, "script", 120, "mistaken"),
                Shaken.signal(Placement.PHONE, 1, 120, 8));

        PersonalModel made =
                calibrations().make(person.id(), Progress.NONE).models().get(0);

        assertThat(made.gain().after()).isLessThan(made.gain().before() - 0.1);
        assertThat(made.serves()).isFalse();
        assertThat(models.inUse(person.id()))
                .extracting(ActivityModel::version)
                .contains(made.base())
                .doesNotContain(made.facts().version());
    }

    @Test
    void theGainComesFromOtherRecordingsAndTheModelServesOnlyItsPerson() {
        Models models = records.clinic.models();
        Participant person = withoutLegs();
        chop(person, Purpose.CALIBRATION, Placement.WRIST, 1, 120);
        chop(person, Purpose.STUDY, Placement.WRIST, 1, 120);
        assertThat(calibrations().make(person.id(), Progress.NONE).models())
                .singleElement()
                .satisfies(model -> assertThat(model.gain())
                        .as("a copy is no other recording")
                        .isNull());

        chop(person, Purpose.STUDY, Placement.WRIST, 2, 30);
        PersonalModel made =
                calibrations().make(person.id(), Progress.NONE).models().get(0);

        assertThat(made.gain().seconds()).isEqualTo(60);
        assertThat(made.gain().after()).isGreaterThan(made.gain().before());
        assertThat(models.inUse(person.id()).get(0).labels()).contains("chopping");
        assertThat(knowsChopping(models.inUse())).isFalse();
        assertThat(knowsChopping(models.inUse(study.enrol("another").id()))).isFalse();
        assertThatThrownBy(() -> models.registry().activate(made.facts().version()))
                .hasMessageContaining("no such model");

        records.clinic.studio().studies().withdrawConsent(person.id(), Form.EMPTY);
        assertThat(knowsChopping(models.inUse(person.id()))).isFalse();
    }
}
