package health.corridor.analytics.activity;

import health.corridor.analytics.activity.Marks.Second;
import health.corridor.analytics.activity.decide.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a classifier's answers compare with the labels, at the middle of every labelled second. Immutable. */
public final class ActivityScores {
    /** The name under which sitting, standing and the moves between them are pooled. */
    public static final String STILL = "still";

    /** Learned from the feet, but left out of the macro-F1, because no data has them from enough people to score them. */
    private static final Set<String> UNSCORED_ON_FEET = Set.of("cycling", "driving");

    private static final int BINS = 10;

    private final List<Marks> recordings;
    private final boolean poolsPostures;
    private final List<Second> seconds;

    private ActivityScores(List<Marks> recordings, boolean poolsPostures) {
        this.recordings = recordings;
        this.poolsPostures = poolsPostures;
        seconds = recordings.stream().flatMap(marks -> marks.seconds().stream()).toList();
    }

    /** Classifies each recording with a new classifier from the function, and scores the answers on {@code legs}. */
    public static ActivityScores of(
            List<LabelledRecording> recordings, Function<LabelledRecording, ActivityClassifier> classifiers) {
        List<Marks> marks = new ArrayList<>();
        for (LabelledRecording recording : recordings) {
            List<ActivitySpan> spans = recording.classify(classifiers.apply(recording));
            if (!spans.isEmpty()) {
                marks.add(Marks.of(ActivitySpan.LEGS, recording, spans));
            }
        }
        return of(marks);
    }

    static ActivityScores of(List<Marks> recordings) {
        return new ActivityScores(recordings, recordings.stream().anyMatch(Marks::poolsPostures));
    }

    /** How many seconds were scored. */
    public int seconds() {
        return seconds.size();
    }

    /** A score for each label in the recordings, in alphabetical order. */
    public List<ClassScore> classes() {
        return tally(UnaryOperator.identity()).values().stream()
                .filter(score -> score.seconds() > 0)
                .toList();
    }

    /** Whether postures count as one class, as they do for the legs when any recording has a foot sensor. */
    public boolean poolsPostures() {
        return poolsPostures;
    }

    /**
     * The classes of the macro-F1: every label but {@code unknown}. Where {@link #poolsPostures()}, postures are pooled
     * as {@link #STILL}, and cycling and driving are left out.
     */
    public List<ClassScore> pooledClasses() {
        return tally(this::scoredAs).values().stream()
                .filter(score -> score.seconds() > 0 && !score.label().equals(ActivitySpan.UNKNOWN))
                .filter(score -> !poolsPostures || !UNSCORED_ON_FEET.contains(score.label()))
                .toList();
    }

    /**
     * The mean F1 of {@link #pooledClasses()}; empty when there are none. An {@code unknown} counts as a miss, and a
     * second of a class that is left out counts against whichever class it was mistaken for.
     */
    public OptionalDouble macroF1() {
        return pooledClasses().stream().mapToDouble(ClassScore::f1).average();
    }

    /** The share of the seconds that were right, with classes pooled as for the macro-F1; empty when there are none. */
    public OptionalDouble accuracy() {
        return seconds.stream()
                .mapToDouble(second -> scoredAs(second.truth()).equals(scoredAs(second.said())) ? 1 : 0)
                .average();
    }

    /** Each person's own scores, over the classes that they showed. */
    public SortedMap<String, ActivityScores> people() {
        SortedMap<String, ActivityScores> people = new TreeMap<>();
        recordings.stream()
                .filter(marks -> !marks.seconds().isEmpty())
                .collect(Collectors.groupingBy(Marks::person))
                .forEach((person, own) -> people.put(person, new ActivityScores(own, poolsPostures)));
        return people;
    }

    /**
     * The 95 % interval of the macro-F1, by a bootstrap over people; empty for fewer than two. With under about ten
     * people it is too narrow.
     */
    public Optional<ScoreRange> interval() {
        List<String> classes = pooledClasses().stream().map(ClassScore::label).toList();
        List<int[][]> people = new ArrayList<>();
        for (ActivityScores person : people().values()) {
            Map<String, ClassScore> own = person.tally(this::scoredAs);
            people.add(classes.stream()
                    .map(label -> own.getOrDefault(label, new ClassScore(label)).counts())
                    .toArray(int[][]::new));
        }
        return people.size() < 2 || classes.isEmpty() ? Optional.empty() : Optional.of(Bootstrap.interval(people));
    }

    /** For each true label, the seconds for which each answer was given. Nothing is pooled, and no count is 0. */
    public SortedMap<String, SortedMap<String, Integer>> confusion() {
        SortedMap<String, SortedMap<String, Integer>> rows = new TreeMap<>();
        for (Second second : seconds) {
            rows.computeIfAbsent(second.truth(), truth -> new TreeMap<>()).merge(second.said(), 1, Integer::sum);
        }
        return rows;
    }

    /** The answers other than {@code unknown}, in tenths of confidence. Empty tenths are left out. */
    public List<ConfidenceBin> calibration() {
        int[] counts = new int[BINS];
        int[] right = new int[BINS];
        double[] sums = new double[BINS];
        for (Second second : seconds) {
            if (!second.said().equals(ActivitySpan.UNKNOWN)) {
                int bin = Math.min(BINS - 1, (int) (second.confidence() * BINS));
                counts[bin]++;
                right[bin] += second.said().equals(second.truth()) ? 1 : 0;
                sums[bin] += second.confidence();
            }
        }
        return IntStream.range(0, BINS)
                .filter(bin -> counts[bin] > 0)
                .mapToObj(bin -> new ConfidenceBin(
                        (double) bin / BINS,
                        (bin + 1.0) / BINS,
                        counts[bin],
                        sums[bin] / counts[bin],
                        (double) right[bin] / counts[bin]))
                .toList();
    }

    /** The mean distance between confidence and accuracy in {@link #calibration()}, weighted by seconds. */
    public OptionalDouble calibrationError() {
        double sum = 0;
        int count = 0;
        for (ConfidenceBin bin : calibration()) {
            sum += bin.seconds() * Math.abs(bin.meanConfidence() - bin.accuracy());
            count += bin.seconds();
        }
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / count);
    }

    /** How many changes between still and moving the legs labels hold. */
    public int changes() {
        return delaysS().size();
    }

    /**
     * The median time from a change between still and moving until the answer shows it. A change that is never shown
     * counts as infinitely late. Empty when there is no change.
     */
    public OptionalDouble medianDelayS() {
        List<Double> delaysS = delaysS();
        int count = delaysS.size();
        return count == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((delaysS.get((count - 1) / 2) + delaysS.get(count / 2)) / 2);
    }

    static String pooled(String label) {
        return Labels.POSTURES.contains(label) ? STILL : label;
    }

    private List<Double> delaysS() {
        return recordings.stream()
                .flatMap(marks -> marks.delaysS().stream())
                .sorted()
                .toList();
    }

    private String scoredAs(String label) {
        return poolsPostures ? pooled(label) : label;
    }

    private Map<String, ClassScore> tally(UnaryOperator<String> naming) {
        Map<String, ClassScore> scores = new TreeMap<>();
        for (Second second : seconds) {
            String truth = naming.apply(second.truth());
            String said = naming.apply(second.said());
            scores.computeIfAbsent(truth, ClassScore::new).countLabelled();
            scores.computeIfAbsent(said, ClassScore::new).countSaid(truth.equals(said), second.confidence());
        }
        return scores;
    }
}
