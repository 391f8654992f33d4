package health.corridor.analytics.activity;

import health.corridor.analytics.activity.decide.Labels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** How a classifier's answers compare with the labels, at the middle of every labelled second. Immutable. */
public final class ActivityScores {
    /** The name under which sitting, standing and the moves between them are pooled. */
    public static final String STILL = "still";

    /** Learned, but left out of the macro-F1, because no data has them from enough people to score them. */
    private static final Set<String> UNSCORED = Set.of("cycling", "driving", ActivitySpan.UNKNOWN);

    private final List<Second> seconds = new ArrayList<>();
    private final List<Double> delaysS = new ArrayList<>();

    private record Second(String truth, String said, double confidence) {}

    private ActivityScores() {}

    /** Classifies each recording with a new classifier from the function, and scores the answers. */
    public static ActivityScores of(
            List<LabelledRecording> recordings, Function<LabelledRecording, ActivityClassifier> classifiers) {
        ActivityScores scores = new ActivityScores();
        for (LabelledRecording recording : recordings) {
            List<ActivitySpan> spans = recording.classify(classifiers.apply(recording));
            if (!spans.isEmpty()) {
                scores.add(recording, spans);
                scores.delaysS.addAll(Delays.of(recording.truth().spans(), spans));
            }
        }
        Collections.sort(scores.delaysS);
        return scores;
    }

    /** Labels may outlast the samples by a moment, so the first and last span reach out to the nearest second. */
    private void add(LabelledRecording recording, List<ActivitySpan> spans) {
        double fromS = Math.floor(spans.get(0).startS());
        double toS = Math.ceil(spans.get(spans.size() - 1).endS());
        int at = 0;
        for (var label : recording.truth().spans()) {
            double timeS = Math.ceil(Math.max(label.startS(), fromS) - 0.5) + 0.5;
            for (; timeS < Math.min(label.endS(), toS); timeS++) {
                while (at + 1 < spans.size() && spans.get(at).endS() <= timeS) {
                    at++;
                }
                seconds.add(new Second(
                        label.label(), spans.get(at).label(), spans.get(at).confidence()));
            }
        }
    }

    /** How many seconds were scored. */
    public int seconds() {
        return seconds.size();
    }

    /** A score for each label in the recordings, in alphabetical order. */
    public List<ClassScore> classes() {
        return classes(UnaryOperator.identity());
    }

    /** The classes of the macro-F1: postures pooled as {@link #STILL}, and without cycling and driving. */
    public List<ClassScore> pooledClasses() {
        return classes(ActivityScores::pooled).stream()
                .filter(score -> !UNSCORED.contains(score.label()))
                .toList();
    }

    /**
     * The mean F1 of {@link #pooledClasses()}; empty when there are none. An {@code unknown} counts as a miss, and a
     * second of cycling or driving counts against whichever class it was mistaken for.
     */
    public OptionalDouble macroF1() {
        return pooledClasses().stream().mapToDouble(ClassScore::f1).average();
    }

    /** How many changes between still and moving the labels hold. */
    public int changes() {
        return delaysS.size();
    }

    /**
     * The median time from a change between still and moving until the answer shows it. A change that is never shown
     * counts as infinitely late. Empty when there is no change.
     */
    public OptionalDouble medianDelayS() {
        int count = delaysS.size();
        return count == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((delaysS.get((count - 1) / 2) + delaysS.get(count / 2)) / 2);
    }

    static String pooled(String label) {
        return Labels.POSTURES.contains(label) ? STILL : label;
    }

    private List<ClassScore> classes(UnaryOperator<String> naming) {
        Map<String, ClassScore> scores = new TreeMap<>();
        for (Second second : seconds) {
            String truth = naming.apply(second.truth());
            String said = naming.apply(second.said());
            scores.computeIfAbsent(truth, ClassScore::new).countLabelled();
            scores.computeIfAbsent(said, ClassScore::new).countSaid(truth.equals(said), second.confidence());
        }
        return scores.values().stream().filter(score -> score.seconds() > 0).toList();
    }
}
