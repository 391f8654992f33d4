package health.corridor.clinic.models.training;

import static health.corridor.text.Messages.text;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.models.shelf.ModelEntry;
import health.corridor.clinic.models.shelf.Shelf;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.Use;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The use cases of training and scoring. They are long, and hold no transaction while they compute. */
public final class Training {
    private static final int LARGEST_SEED = 999_999_999;

    private final Gate gate;
    private final Material material;

    /** The use cases behind a gate. */
    public Training(Gate gate) {
        this.gate = gate;
        this.material = new Material(gate, Use.TRAINING);
    }

    /** What each study has to learn from. */
    public List<Supply> supplies() {
        return material.studies().stream()
                .flatMap(study -> Supply.of(study, material.shared(study)).stream())
                .toList();
    }

    /**
     * Scores each method on folds that share no person, trains it on everyone, and adds the models to the registry,
     * where they wait to be activated. A method that does not fit the data says why, and spoils no other.
     *
     * @param typed the fields {@code track}, {@code studies} (keys), {@code methods}, {@code seed} and, to leave some
     *     out, {@code sensors}
     */
    public List<Result> train(Form typed, Progress progress) {
        FormReader form = new FormReader(typed);
        List<Study> studies = chosen(form);
        String track = form.requiredText("track");
        List<String> methods = ActivityTrainer.methods().stream()
                .filter(form.lines("methods")::contains)
                .toList();
        if (methods.isEmpty() || methods.size() < form.lines("methods").size()) {
            form.reject("methods", "models.chooseMethod");
        }
        form.requiredText("seed");
        int seed = Objects.requireNonNullElse(form.whole("seed", 0, LARGEST_SEED), 0);
        List<Placement> sensors = form.choices("sensors", Placement.class);
        form.check();
        List<Loaded> data = load(studies, track, sensors.isEmpty() ? List.of(Placement.values()) : sensors, progress);
        List<Attempt> attempts = methods.stream()
                .map(method -> Attempt.of(track, method, seed, data, progress))
                .toList();
        progress.report(text("models.step.save"), 0, 0);
        boolean uneven = attempts.stream()
                        .filter(attempt -> attempt.model() != null)
                        .map(attempt -> attempt.used().size())
                        .distinct()
                        .count()
                > 1;
        return gate.perform(
                Action.TRAIN_MODEL,
                work -> attempts.stream()
                        .map(attempt -> attempt.keep(gate, ModelEntry.Maker.TRAINED, Action.TRAIN_MODEL))
                        .map(result -> uneven && result.model() != null
                                ? result.warnedThat(text("models.warn.uneven"))
                                : result)
                        .toList());
    }

    /**
     * Scores models as they are, each on the same recordings: those that all of them can read.
     *
     * @param typed the fields {@code models} (versions, of one track) and {@code studies} (keys)
     */
    public List<Result> compare(Form typed, Progress progress) {
        FormReader form = new FormReader(typed);
        List<Study> studies = chosen(form);
        Map<ModelEntry, ActivityModel> models = new LinkedHashMap<>();
        gate.run(
                Action.TRAIN_MODEL,
                work -> form.lines("models").stream()
                        .map(version -> Shelf.entry(work.sql(), version))
                        .forEach(entry -> models.put(entry, Shelf.model(work.sql(), entry))));
        List<String> tracks = models.keySet().stream()
                .map(entry -> entry.facts().track())
                .distinct()
                .toList();
        if (tracks.size() != 1) {
            form.reject("models", "models.chooseModels");
        }
        form.check();
        return new SameRecordings(models, load(studies, tracks.get(0), List.of(Placement.values()), progress))
                .score(progress);
    }

    private List<Study> chosen(FormReader form) {
        List<String> keys = form.lines("studies");
        List<Study> studies = material.studies().stream()
                .filter(study -> keys.contains(study.id().toString()))
                .toList();
        if (studies.isEmpty() || studies.size() < keys.size()) {
            form.reject("studies", "models.chooseStudy");
        }
        return studies;
    }

    private List<Loaded> load(List<Study> studies, String track, List<Placement> sensors, Progress progress) {
        List<Lesson> lessons = Lesson.teaching(material.of(studies), track, Set.copyOf(sensors));
        if (lessons.isEmpty()) {
            throw InvalidForm.at("studies", "models.noData", track);
        }
        return material.load(lessons, track, progress);
    }
}
