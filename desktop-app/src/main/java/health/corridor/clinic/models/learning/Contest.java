package health.corridor.clinic.models.learning;

import static health.corridor.text.Messages.text;
import static java.util.Objects.requireNonNull;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivityScores;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.Evaluation;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.models.shelf.ModelEntry;
import health.corridor.clinic.models.training.Attempt;
import health.corridor.clinic.models.training.Loaded;
import health.corridor.clinic.models.training.ModelReport;
import health.corridor.clinic.models.training.Scorecard;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model in use against one trained afresh by its method and seed. The judges are people whom neither was trained on,
 * and the model that is promoted is the very one that they judged.
 */
final class Contest {
    static final int FEWEST_PEOPLE = 3;

    private final ModelEntry entry;
    private final ActivityModel holder;
    private final String track;

    /** The winner comes with the decision that promotes it. */
    record Verdict(
            Decision.Outcome outcome,
            String reason,
            @Nullable Attempt winner) {
        static Verdict of(Decision.Outcome outcome, String key, Object... arguments) {
            return new Verdict(outcome, text(key, arguments), null);
        }
    }

    Contest(ModelEntry entry, ActivityModel holder) {
        this.entry = entry;
        this.holder = holder;
        this.track = entry.facts().track();
    }

    /** @param duties the sensors that go to the model in use */
    Verdict hold(List<Loaded> sound, Set<Placement> duties, Progress progress) {
        ActivityTrainer trainer = ActivityTrainer.of(track, entry.facts().method())
                .withSeed(entry.facts().seed());
        List<Loaded> all =
                sound.stream().filter(one -> trainer.fits(one.recording())).toList();
        Set<String> judges = judges(all);
        List<Loaded> taught = all.stream()
                .filter(one -> !judges.contains(one.lesson().person()))
                .toList();
        List<Loaded> judged = all.stream()
                .filter(one -> judges.contains(one.lesson().person()))
                .toList();
        if (judges.size() < FEWEST_PEOPLE || people(taught).size() < FEWEST_PEOPLE) {
            return Verdict.of(
                    Decision.Outcome.TOO_FEW_PEOPLE,
                    "models.why.tooFew",
                    FEWEST_PEOPLE,
                    people(all).size(),
                    strangers(all).size());
        }
        List<String> lost = lost(
                taught.stream()
                        .flatMap(one -> one.lesson().labels(track).stream())
                        .map(LabelSpan::label)
                        .toList(),
                sensors(taught),
                duties);
        if (!lost.isEmpty()) {
            return Verdict.of(Decision.Outcome.WOULD_LOSE, "models.why.wouldLose", String.join(", ", lost));
        }
        ActivityModel rival = Loaded.crediting(trainer, taught)
                .withProgress(Attempt.share(
                        progress, text("models.step.train", entry.facts().method())))
                .train(Loaded.recordings(taught));
        lost = lost(rival.labels(), rival.placements(), duties);
        return lost.isEmpty()
                ? judge(rival, taught, judged, duties, progress)
                : Verdict.of(Decision.Outcome.WOULD_LOSE, "models.why.wouldLose", String.join(", ", lost));
    }

    private Verdict judge(
            ActivityModel rival, List<Loaded> taught, List<Loaded> judged, Set<Placement> duties, Progress progress) {
        List<Loaded> read = judged.stream().filter(one -> one.readBy(holder)).toList();
        if (!read.stream().allMatch(one -> one.readBy(rival))) {
            return Verdict.of(Decision.Outcome.WOULD_LOSE, "models.why.cannotRead");
        }
        if (!sensors(read).containsAll(rival.placements())) {
            return Verdict.of(Decision.Outcome.TOO_FEW_PEOPLE, "models.why.untested");
        }
        progress.report(text("models.step.validate"), 0, 2);
        Evaluation before = Evaluation.ofModels(List.of(holder), track, Loaded.recordings(read), false);
        progress.report(text("models.step.validate"), 1, 2);
        Evaluation after = Evaluation.ofModels(List.of(rival), track, Loaded.recordings(read), false);
        double[] differences =
                differences(before.scores().people(), after.scores().people());
        if (differences.length < FEWEST_PEOPLE || after.scores().pooledClasses().size() < 2) {
            return Verdict.of(Decision.Outcome.TOO_FEW_PEOPLE, "models.why.untested");
        }
        Gain gain = Gain.of(differences);
        double old = before.scores().macroF1().orElseThrow();
        double fresh = after.scores().macroF1().orElseThrow();
        String figures = text(
                "models.why.figures",
                differences.length,
                Formats.fixed(fresh, 3),
                Formats.fixed(old, 3),
                Formats.fixed(gain.mean(), 3),
                Formats.fixed(gain.low(), 3),
                Formats.fixed(gain.high(), 3));
        return gain.beyondNoise() && fresh > old
                ? new Verdict(
                        Decision.Outcome.PROMOTED,
                        text("models.why.promoted", figures, rival.version(), entry.version()),
                        new Attempt(
                                entry.facts().method(),
                                rival,
                                taught,
                                new ModelReport(Scorecard.of(after), List.of(), null)))
                : Verdict.of(Decision.Outcome.NOT_BETTER, "models.why.notBetter", figures);
    }

    /** A third of all the people, and at least the fewest, spread evenly over those whom the model in use never met. */
    private Set<String> judges(List<Loaded> all) {
        List<String> strangers = strangers(all);
        int count =
                Math.min(strangers.size(), Math.max(FEWEST_PEOPLE, people(all).size() / 3));
        return IntStream.range(0, count)
                .mapToObj(i -> strangers.get(i * strangers.size() / count))
                .collect(Collectors.toSet());
    }

    private List<String> strangers(List<Loaded> all) {
        Set<String> met = Set.copyOf(
                people(all.stream().filter(one -> one.knownTo(entry, holder)).toList()));
        return people(all).stream().filter(person -> !met.contains(person)).toList();
    }

    private List<String> lost(Collection<String> labels, Set<Placement> sensors, Set<Placement> duties) {
        return Stream.concat(
                        holder.labels().stream().filter(label -> !labels.contains(label)),
                        duties.stream()
                                .filter(sensor -> !sensors.contains(sensor))
                                .map(Messages::name))
                .toList();
    }

    private static double[] differences(Map<String, ActivityScores> before, Map<String, ActivityScores> after) {
        return before.entrySet().stream()
                .filter(person -> person.getValue().macroF1().isPresent())
                .mapToDouble(person ->
                        requireNonNull(after.get(person.getKey())).macroF1().orElseThrow()
                                - person.getValue().macroF1().orElseThrow())
                .toArray();
    }

    private static Set<Placement> sensors(List<Loaded> all) {
        return all.stream()
                .flatMap(one -> one.recording().layouts().keySet().stream())
                .collect(Collectors.toSet());
    }

    private static List<String> people(List<Loaded> all) {
        return all.stream()
                .map(one -> one.lesson().person())
                .distinct()
                .sorted()
                .toList();
    }
}
