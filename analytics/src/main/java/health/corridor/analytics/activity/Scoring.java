package health.corridor.analytics.activity;

import health.corridor.analytics.activity.method.Learned;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Classifies recordings side by side, and scores one track of the answers.
 *
 * @param alive called before each recording, and cancels by throwing
 */
record Scoring(String track, boolean live, Runnable alive) {
    ActivityScores of(List<LabelledRecording> recordings, Function<LabelledRecording, List<ActivityModel>> models) {
        return score(recordings, recording -> ActivityClassifier.of(models.apply(recording), live));
    }

    /** A variant that a fold's model lacks misses all of that fold. */
    Map<String, ActivityScores> ofVariants(
            List<LabelledRecording> recordings, Function<LabelledRecording, ActivityModel> modelOf) {
        Map<ActivityModel, Map<String, Learned>> known = new LinkedHashMap<>();
        recordings.forEach(r ->
                known.computeIfAbsent(modelOf.apply(r), model -> model.learned().variants()));
        Map<String, ActivityScores> scores = new LinkedHashMap<>();
        for (String name : known.values().stream()
                .flatMap(variants -> variants.keySet().stream())
                .distinct()
                .toList()) {
            scores.put(name, score(recordings, recording -> {
                Learned variant =
                        known.getOrDefault(modelOf.apply(recording), Map.of()).get(name);
                return new ActivityClassifier(Map.of(track, variant == null ? List.of() : List.of(variant)), live);
            }));
        }
        return scores;
    }

    private ActivityScores score(
            List<LabelledRecording> recordings, Function<LabelledRecording, ActivityClassifier> classifiers) {
        return ActivityScores.of(recordings.parallelStream()
                .map(recording -> {
                    alive.run();
                    return Marks.of(track, recording, recording.classify(classifiers.apply(recording)));
                })
                .toList());
    }
}
