package health.corridor.clinic.models.personal;

import static health.corridor.text.Messages.text;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.models.shelf.Lineup;
import health.corridor.clinic.models.shelf.Shelf;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.RecordingTable;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.text.Refusal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** The use cases of a personal calibration. */
public final class Calibrations {
    private final Gate gate;

    /** The use cases behind a gate. */
    public Calibrations(Gate gate) {
        this.gate = gate;
    }

    /** A participant's calibration, as far as their stored recordings take it. */
    public Calibration of(UUID participant) {
        return gate.perform(Action.CALIBRATE_PERSON, work -> read(work, participant));
    }

    /** The study's other activities, on tracks that have a model to calibrate. */
    public List<Plan.Activity> further(Calibration seen) {
        return gate.glance(
                Action.CALIBRATE_PERSON,
                work -> new Studio(gate)
                        .studies().labels(seen.participant().study()).entrySet().stream()
                                .filter(track -> !Fitter.bases(Shelf.inUse(work.sql(), track.getKey()))
                                        .all()
                                        .isEmpty())
                                .flatMap(track -> track.getValue().stream()
                                        .map(label -> new Plan.Activity(track.getKey(), label, false)))
                                .filter(other -> seen.plan().activities().stream()
                                        .noneMatch(planned -> planned.is(other.track(), other.label())))
                                .toList());
    }

    /** Adds an activity, or skips one, or takes it up again. */
    public Calibration plan(Calibration seen, Plan.Activity activity) {
        return save(seen, plan -> plan.with(activity));
    }

    /** Lets one of the person's labelled recordings count as calibration, or no longer. */
    public Calibration mark(Calibration seen, UUID recording, boolean counts) {
        return save(seen, plan -> plan.marking(recording, counts));
    }

    /** Makes the person's models in the place of any earlier ones, and measures their gain on the other recordings. */
    public Calibration make(UUID participant, Progress progress) {
        Calibration calibration = of(participant);
        if (!calibration.ready()) {
            throw new Refusal("models.calibration.notReady");
        }
        Fitter fitter = new Fitter(gate, calibration, progress);
        Map<PersonalModel, ActivityModel> made = fitter.models();
        progress.report(text("models.step.save"), 0, 0);
        return gate.perform(Action.CALIBRATE_PERSON, work -> {
            made.keySet().stream()
                    .flatMap(model -> model.recordings().stream())
                    .forEach(recording -> RecordingTable.usable(work.sql(), recording));
            PersonalTable.replace(work.sql(), participant, made);
            return read(work, participant);
        });
    }

    /** Stops using the person's models. The recordings stay, so they can be made again. */
    public Calibration discard(UUID participant) {
        return gate.perform(Action.CALIBRATE_PERSON, work -> {
            PersonalTable.replace(work.sql(), participant, Map.of());
            return read(work, participant);
        });
    }

    private Calibration save(Calibration seen, UnaryOperator<Plan> change) {
        return gate.perform(Action.CALIBRATE_PERSON, work -> {
            PersonalTable.save(work.sql(), seen.participant().id(), change.apply(seen.plan()));
            return read(work, seen.participant().id());
        });
    }

    private Calibration read(Work work, UUID id) {
        work.touches(id);
        Studio studio = new Studio(gate);
        Participant participant = studio.studies().participant(id);
        Plan plan = PersonalTable.plan(work.sql(), id);
        List<StudyRecording> usable = studio.recordings().ofParticipant(id).stream()
                .filter(StudyRecording::usable)
                .toList();
        List<StudyRecording> used = usable.stream().filter(plan::uses).toList();
        return new Calibration(
                participant,
                plan,
                plan.activities().stream()
                        .map(activity -> step(work, activity, used))
                        .toList(),
                usable.stream()
                        .filter(recording -> recording.purpose() == Purpose.STUDY
                                && recording.labels().coveredS() > 0)
                        .toList(),
                List.copyOf(PersonalTable.standing(work.sql(), id).keySet()));
    }

    private static Calibration.Step step(Work work, Plan.Activity activity, List<StudyRecording> used) {
        Lineup bases = Fitter.bases(Shelf.inUse(work.sql(), activity.track()));
        return new Calibration.Step(
                activity,
                used.stream()
                        .filter(recording -> recording.sensors().stream()
                                .anyMatch(sensor -> bases.all().stream()
                                        .anyMatch(model -> model.reads(sensor.placement(), sensor.layout()))))
                        .mapToDouble(recording ->
                                recording.labels().on(activity.track()).getOrDefault(activity.label(), 0.0))
                        .sum());
    }
}
