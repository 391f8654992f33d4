package health.corridor.clinic.models.training;

import static health.corridor.text.Messages.text;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.Evaluation;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.models.shelf.ModelEntry;
import health.corridor.clinic.models.shelf.ModelFacts;
import health.corridor.clinic.models.shelf.Shelf;
import health.corridor.store.Json;
import health.corridor.text.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One method's training, not yet stored.
 *
 * @param model null when the method does not fit the data
 * @param used what the model was trained on
 */
public record Attempt(String method, @Nullable ActivityModel model, List<Loaded> used, ModelReport report) {
    private static final int STEPS = 1000;

    /** Trains first, since that is where data that cannot be learned is refused soonest. */
    static Attempt of(String track, String method, long seed, List<Loaded> data, Progress progress) {
        ActivityTrainer plain = ActivityTrainer.of(track, method).withSeed(seed);
        List<Loaded> used =
                data.stream().filter(one -> plain.fits(one.recording())).toList();
        if (used.isEmpty()) {
            return refused(method, text("models.noFit", method, track));
        }
        ActivityTrainer trainer = Loaded.crediting(plain, used);
        List<LabelledRecording> recordings = Loaded.recordings(used);
        ActivityModel model;
        try {
            model = trainer.withProgress(share(progress, text("models.step.train", method)))
                    .train(recordings);
        } catch (BadInputException e) {
            return refused(method, Failures.sentence(e));
        }
        List<String> warnings = new ArrayList<>();
        if (used.size() < data.size()) {
            warnings.add(text("models.warn.leftOut", data.size() - used.size(), data.size()));
        }
        if (used.stream()
                .anyMatch(one ->
                        !one.lesson().person().equals(one.lesson().about().code()))) {
            warnings.add(text("models.warn.sharedCodes"));
        }
        Scorecard scores = null;
        try {
            scores = Scorecard.of(Evaluation.ofFolds(
                    trainer.withProgress(share(progress, text("models.step.score", method))), recordings, false));
        } catch (BadInputException e) {
            warnings.add(text("models.warn.unscored", Failures.sentence(e)));
            warnings.addAll(trainer.warnings(recordings));
        }
        return new Attempt(
                method,
                model,
                used,
                new ModelReport(
                        scores, warnings, Embedding.of(model, recordings).orElse(null)));
    }

    /** A trainer's share from 0 to 1, as the progress of one step. */
    public static DoubleConsumer share(Progress progress, String step) {
        return share -> progress.report(step, Math.round(STEPS * share), STEPS);
    }

    /** Adds the model to the registry, with an audit entry of its own, if all its data may still be used. */
    public Result keep(Gate gate, ModelEntry.Maker maker, Action action) {
        ActivityModel made = model;
        if (made == null) {
            return new Result(method, null, report);
        }
        Scorecard scores = report.scores();
        return gate.perform(action, work -> {
            Material.confirm(work, used);
            ModelEntry entry = new ModelEntry(
                    ModelFacts.of(made),
                    maker,
                    work.now(),
                    work.actor().fullName(),
                    Loaded.data(used, made.card().track()),
                    scores == null ? List.of() : scores.headline());
            Shelf.put(work, entry, made, Json.write(report));
            return new Result(method, entry, report);
        });
    }

    private static Attempt refused(String method, String why) {
        return new Attempt(method, null, List.of(), new ModelReport(null, List.of(why), null));
    }
}
