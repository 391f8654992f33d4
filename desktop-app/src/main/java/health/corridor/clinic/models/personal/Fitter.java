package health.corridor.clinic.models.personal;

import static health.corridor.text.Messages.text;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.Evaluation;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.models.shelf.Lineup;
import health.corridor.clinic.models.shelf.ModelFacts;
import health.corridor.clinic.models.shelf.Shelf;
import health.corridor.clinic.models.training.Attempt;
import health.corridor.clinic.models.training.Lesson;
import health.corridor.clinic.models.training.Loaded;
import health.corridor.clinic.models.training.Material;
import health.corridor.clinic.models.training.Scorecard;
import health.corridor.clinic.studio.Use;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one person's models: one for each model in use whose sensors the calibration has. */
final class Fitter {
    private final Gate gate;
    private final Material material;
    private final Plan plan;
    private final Progress progress;
    private final List<Lesson> lessons;

    Fitter(Gate gate, Calibration calibration, Progress progress) {
        this.gate = gate;
        this.material = new Material(gate, Use.CALIBRATION);
        this.plan = calibration.plan();
        this.progress = progress;
        this.lessons = material.of(calibration.participant());
    }

    /** The models that can be calibrated. Where one of a published method is in use, the next in line stands in. */
    static Lineup bases(Lineup inUse) {
        List<ActivityModel> ours = inUse.chosen().stream()
                .filter(model -> model.card().method().equals(ActivityTrainer.DEFAULT_METHOD))
                .toList();
        return new Lineup(inUse.track(), inUse.versions(), ours, inUse.unreadable());
    }

    Map<PersonalModel, ActivityModel> models() {
        Map<PersonalModel, ActivityModel> made = new LinkedHashMap<>();
        for (String track :
                plan.activities().stream().map(Plan.Activity::track).distinct().toList()) {
            Lineup inUse = gate.glance(Action.CALIBRATE_PERSON, work -> Shelf.inUse(work.sql(), track));
            List<Lesson> asked = lessons.stream()
                    .filter(lesson -> plan.uses(lesson.about()))
                    .map(lesson -> plan.asked(lesson, track))
                    .toList();
            bases(inUse).duties().forEach((base, sensors) -> {
                List<Loaded> taught = readable(asked, base, sensors);
                if (!taught.isEmpty()) {
                    ActivityModel model = ActivityTrainer.of(track, ActivityTrainer.DEFAULT_METHOD)
                            .withProgress(Attempt.share(progress, text("models.step.calibrate", track)))
                            .personalise(base, Loaded.recordings(taught));
                    PersonalModel about = new PersonalModel(
                            ModelFacts.of(model),
                            base.version(),
                            gate.timing().now(),
                            taught.stream().map(one -> one.lesson().recording()).toList(),
                            gain(model, inUse, others(model, sensors, taught)));
                    made.put(about, model);
                }
            });
        }
        return made;
    }

    /** The person's recordings that are no part of the calibration, nor a copy of any part. */
    private List<Loaded> others(ActivityModel model, Set<Placement> sensors, List<Loaded> taught) {
        return readable(
                        lessons.stream()
                                .filter(lesson -> !plan.uses(lesson.about()))
                                .toList(),
                        model,
                        sensors)
                .stream()
                .filter(other -> taught.stream().noneMatch(one -> one.digest() == other.digest()))
                .toList();
    }

    private List<Loaded> readable(List<Lesson> some, ActivityModel model, Set<Placement> sensors) {
        String track = model.card().track();
        return material.load(Lesson.teaching(some, track, sensors), track, progress).stream()
                .filter(one -> one.readBy(model))
                .toList();
    }

    private PersonalModel.@Nullable Gain gain(ActivityModel personal, Lineup inUse, List<Loaded> others) {
        if (others.isEmpty()) {
            return null;
        }
        progress.report(text("models.step.gain"), 0, 0);
        List<LabelledRecording> recordings = Loaded.recordings(others);
        List<ActivityModel> withPersonal =
                Stream.concat(Stream.of(personal), inUse.all().stream()).toList();
        Scorecard before = Scorecard.of(Evaluation.ofModels(inUse.all(), inUse.track(), recordings, false));
        Scorecard after = Scorecard.of(Evaluation.ofModels(withPersonal, inUse.track(), recordings, false));
        boolean familiar = gate.glance(
                Action.CALIBRATE_PERSON,
                work -> inUse.all().stream()
                        .anyMatch(model -> others.stream()
                                .anyMatch(one -> one.readBy(model)
                                        && one.knownTo(Shelf.entry(work.sql(), model.version()), model))));
        return new PersonalModel.Gain(others.size(), after.seconds(), before.macroF1(), after.macroF1(), familiar);
    }
}
