package health.corridor.clinic.models.learning;

import static health.corridor.text.Messages.text;
import static java.util.Objects.requireNonNull;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.Evaluation;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Numbers;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.models.shelf.Activation;
import health.corridor.clinic.models.shelf.Activations;
import health.corridor.clinic.models.shelf.Lineup;
import health.corridor.clinic.models.shelf.ModelEntry;
import health.corridor.clinic.models.shelf.Shelf;
import health.corridor.clinic.models.training.Attempt;
import health.corridor.clinic.models.training.Lesson;
import health.corridor.clinic.models.training.Loaded;
import health.corridor.clinic.models.training.Material;
import health.corridor.clinic.models.training.Result;
import health.corridor.clinic.studio.Use;
import health.corridor.text.Failures;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;

/** One model in use, looked at in the light of the labels that have arrived since it was last retrained. */
final class Reconsideration {
    static final double ENOUGH_S = 20 * 60;
    static final double ENOUGH_TO_SCORE_S = 2 * 60;
    static final double DROP = 0.1;
    private static final int FINDINGS_LOGGED = 12;

    private final Gate system;
    private final Material material;
    private final ActivityModel model;
    private final Set<Placement> duties;
    private final Progress progress;
    private final String track;
    private final Placement firstSensor;
    private final Map<UUID, List<LabelSpan>> tried;
    private final List<String> leftOut = new ArrayList<>();

    /** @param duties the sensors that go to the model, in their order */
    Reconsideration(Gate system, ActivityModel model, Set<Placement> duties, Progress progress) {
        this.system = system;
        this.material = new Material(system, Use.RETRAINING);
        this.model = model;
        this.duties = duties;
        this.progress = progress;
        this.track = model.card().track();
        this.firstSensor = duties.iterator().next();
        this.tried = system.glance(Action.RETRAIN_MODELS, work -> LearningTable.tried(work.sql(), track, firstSensor));
    }

    /** Empty when nothing is new. A failure spoils no other model's turn. */
    Optional<Decision> of(List<Lesson> all) {
        List<Lesson> lessons = Lesson.teaching(all, track, duties);
        if (lessons.stream().allMatch(lesson -> added(lesson).isEmpty())) {
            return Optional.empty();
        }
        try {
            return Optional.of(decide(lessons));
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException e) {
            return Optional.of(decision(Decision.Outcome.FAILED, Failures.sentence(e)));
        }
    }

    private Decision decide(List<Lesson> lessons) {
        ModelEntry entry = system.glance(Action.RETRAIN_MODELS, work -> Shelf.entry(work.sql(), model.version()));
        Quality.Checked checked = Quality.of(track, lessons, material.reader(track, lessons.size(), progress));
        List<Quality.Finding> findings = checked.findings().stream()
                .filter(finding -> !added(finding.lesson()).isEmpty())
                .toList();
        findings.stream().limit(FINDINGS_LOGGED).forEach(finding -> leftOut.add(finding.sentence()));
        if (findings.size() > FINDINGS_LOGGED) {
            leftOut.add(text("models.findings.more", findings.size() - FINDINGS_LOGGED));
        }
        List<Loaded> fresh = checked.sound().stream()
                .filter(one -> !added(one.lesson()).isEmpty())
                .toList();
        double freshS = fresh.stream()
                .mapToDouble(one -> Lesson.seconds(added(one.lesson())))
                .sum();
        Optional<String> cause = freshS >= ENOUGH_S
                ? Optional.of(text("models.why.enough", minutes(freshS)))
                : freshS >= ENOUGH_TO_SCORE_S ? dropped(entry, fresh) : Optional.empty();
        if (cause.isEmpty()) {
            return decision(Decision.Outcome.WAITING, text("models.why.waiting", minutes(freshS), minutes(ENOUGH_S)));
        }
        Contest.Verdict verdict = new Contest(entry, model).hold(checked.sound(), duties, progress);
        Attempt winner = verdict.winner();
        progress.report(text("models.step.save"), 0, 0);
        if (winner != null) {
            promote(winner, lessons);
        } else if (verdict.outcome() == Decision.Outcome.NOT_BETTER) {
            system.carryOn(Action.RETRAIN_MODELS, sql -> LearningTable.keepTried(sql, track, firstSensor, lessons));
        }
        return decision(verdict.outcome(), cause.get() + " " + verdict.reason());
    }

    /** Scores the model on the new labels alone, against the lowest score on its card. What it was taught would hide a drop. */
    private Optional<String> dropped(ModelEntry entry, List<Loaded> fresh) {
        OptionalDouble expected =
                entry.scores().stream().mapToDouble(ModelEntry.Score::macroF1).min();
        List<Lesson> news = fresh.stream()
                .filter(one -> one.readBy(model))
                .filter(one -> tried.containsKey(one.lesson().recording())
                        || !model.card().trainedOn(one.recording()))
                .map(one -> one.lesson().with(track, added(one.lesson())))
                .toList();
        if (expected.isEmpty() || news.isEmpty()) {
            return Optional.empty();
        }
        List<LabelledRecording> recordings = Loaded.recordings(material.load(news, track, progress));
        return Optional.ofNullable(Numbers.orNull(Evaluation.ofModels(List.of(model), track, recordings, false)
                        .scores()
                        .macroF1()))
                .filter(found -> found < expected.getAsDouble() - DROP)
                .map(found ->
                        text("models.why.dropped", Formats.fixed(found, 3), Formats.fixed(expected.getAsDouble(), 3)));
    }

    /** Training takes minutes, in which someone may have chosen another model or withdrawn their consent. */
    private void promote(Attempt winner, List<Lesson> lessons) {
        system.run(Action.ACTIVATE_MODEL, work -> {
            Lineup now = Shelf.inUse(work.sql(), track);
            if (!duties.stream()
                    .allMatch(sensor -> now.reading(sensor)
                            .filter(reader -> reader.version().equals(model.version()))
                            .isPresent())) {
                throw new Refusal("models.changedMeanwhile");
            }
            Result kept = winner.keep(system, ModelEntry.Maker.LEARNED, Action.RETRAIN_MODELS);
            Activations.activate(work, requireNonNull(kept.model()), Activation.Change.PROMOTED);
            LearningTable.keepTried(work.sql(), track, firstSensor, lessons);
        });
    }

    private List<LabelSpan> added(Lesson lesson) {
        return Spans.added(lesson.labels(track), tried.getOrDefault(lesson.recording(), List.of()));
    }

    private Decision decision(Decision.Outcome outcome, String reason) {
        return new Decision(
                text("models.subject", track, Messages.names(duties)), outcome, reason, List.copyOf(leftOut));
    }

    private static String minutes(double seconds) {
        return Formats.plain(Math.floor(seconds / 6) / 10);
    }
}
