package health.corridor.analytics.activity;

import health.corridor.analytics.activity.method.Learner;
import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.method.Variety;
import health.corridor.analytics.signal.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** The recordings of one training or evaluation, prepared once for however many models are fitted to some of them. */
final class Fitting {
    /** The default method's examples take about 50 MB for each labelled hour of two feet. */
    private static final int MOST_HOURS = 30;

    private final ActivityTrainer trainer;
    private final Map<LabelledRecording, Take> takes = new IdentityHashMap<>();
    private final Map<Method, Learner> learners = new LinkedHashMap<>();

    Fitting(ActivityTrainer trainer) {
        this.trainer = trainer;
        Methods.partsOf(trainer.method())
                .forEach(method -> learners.put(method, method.learner(trainer.track(), trainer.seed())));
    }

    /** Makes recordings ready to be fitted to. Not while a fit runs. */
    void prepare(List<LabelledRecording> recordings, DoubleConsumer progress) {
        String track = trainer.track();
        double hours = recordings.stream().mapToDouble(r -> r.labelledS(track)).sum() / 3600;
        if (hours > MOST_HOURS) {
            throw new BadInputException("The recordings hold " + Math.round(hours)
                    + " labelled hours, and training takes at most " + MOST_HOURS + ".");
        }
        recordings.forEach(recording -> takes.put(recording, recording.take(track)));
        Shares shares = new Shares(progress, recordings.size());
        recordings.parallelStream().forEach(recording -> {
            shares.job(1).accept(1);
            learners.forEach((method, learner) -> {
                if (recording.serves(track, method)) {
                    learner.prepare(takeOf(recording));
                }
            });
        });
    }

    /** Fits a model to some of the prepared recordings, in an order that their names do not affect. */
    ActivityModel fit(List<LabelledRecording> recordings, DoubleConsumer progress) {
        String track = trainer.track();
        List<LabelledRecording> ordered = recordings.stream()
                .filter(trainer::fits)
                .sorted(Comparator.comparing(LabelledRecording::fingerprint))
                .toList();
        Variety.require(
                Variety.people(ordered.stream().map(this::takeOf).toList(), track)
                        .keySet(),
                "%s labels".formatted(track));
        Map<Method, List<Take>> material = new LinkedHashMap<>();
        for (Method method : learners.keySet()) {
            List<Take> own = ordered.stream()
                    .filter(r -> r.serves(track, method))
                    .map(this::takeOf)
                    .toList();
            if (Variety.people(own, track).size() > 1) {
                material.put(method, own);
            }
        }
        if (material.isEmpty()) {
            throw new BadInputException("Training needs two different " + track + " labels on one kind of sensor.");
        }
        Shares shares = new Shares(progress, material.size());
        List<Part> parts = new ArrayList<>();
        material.forEach((method, own) -> parts.add(new Part(
                method.name(), Objects.requireNonNull(learners.get(method)).learn(own, shares.job(1)))));
        progress.accept(1);
        List<String> notes =
                parts.stream().flatMap(part -> part.learned().notes().stream()).toList();
        return new ActivityModel(trainer.card(ordered, notes), parts);
    }

    private Take takeOf(LabelledRecording recording) {
        return Objects.requireNonNull(takes.get(recording));
    }
}
