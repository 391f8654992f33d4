package health.corridor.analytics.activity;

import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.method.Truth;
import health.corridor.analytics.activity.standard.FeetModel;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/** One person's recording with its right answers, held in memory for training or scoring. Immutable. */
public final class LabelledRecording {
    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;
    private static final double SHORT_S = 8;

    private final String person;
    private final String name;
    private final List<Signal> signals;
    private final String fingerprint;
    private final List<LabelSpan> labels;
    /** Tells a classifier what it may know besides the samples. */
    private final Consumer<ActivityClassifier> briefing;

    private LabelledRecording(
            String person,
            String name,
            List<Signal> signals,
            String fingerprint,
            List<LabelSpan> labels,
            Consumer<ActivityClassifier> briefing) {
        this.person = person;
        this.name = name;
        this.signals = signals;
        this.fingerprint = fingerprint;
        this.labels = labels;
        this.briefing = briefing;
    }

    /**
     * Reads a recording whole. Labels whose origin is {@code model} are left out: a model is neither taught nor judged
     * by a model's guesses.
     *
     * @param person the same code for all of one person's recordings
     * @param name what to call the recording in messages
     * @throws BadInputException when the recording is unusable, or two legs labels overlap. Overlaps on another track
     *     are refused when that track is used.
     */
    public static LabelledRecording of(String person, String name, Recording recording, List<LabelSpan> labels) {
        List<LabelSpan> sure = labels.stream()
                .filter(span -> !span.origin().equalsIgnoreCase("model"))
                .toList();
        Truth.of(name, sure, ActivitySpan.LEGS);
        Map<Placement, List<Signal>> blocks = new EnumMap<>(Placement.class);
        recording.play(block -> {
            if (block.size() > 0) {
                blocks.computeIfAbsent(block.placement(), sensor -> new ArrayList<>())
                        .add(block);
            }
        });
        List<Signal> signals = blocks.values().stream().map(Signal::join).toList();
        return new LabelledRecording(person, name, signals, fingerprint(signals), sure, classifier -> {});
    }

    /** The same recording, to be scored with this calibration; see {@link ActivityClassifier#calibrateStanding}. */
    public LabelledRecording withStandingLoad(Placement foot, double totalLoad) {
        return briefed(classifier -> classifier.calibrateStanding(foot, totalLoad));
    }

    /** The same recording, to be scored with these speeds in m/s by their times; see {@link ActivityClassifier#speed}. */
    public LabelledRecording withSpeeds(Map<Double, Double> speeds) {
        Map<Double, Double> kept = Map.copyOf(speeds);
        return briefed(classifier -> kept.forEach(classifier::speed));
    }

    private LabelledRecording briefed(Consumer<ActivityClassifier> more) {
        return new LabelledRecording(person, name, signals, fingerprint, labels, briefing.andThen(more));
    }

    /** The person's code. */
    public String person() {
        return person;
    }

    /** The sensors that sent samples, and their columns. */
    public Map<Placement, Layout> layouts() {
        Map<Placement, Layout> layouts = new EnumMap<>(Placement.class);
        signals.forEach(signal -> layouts.put(signal.placement(), signal.layout()));
        return layouts;
    }

    /** Whether the recording has both labels for this track, and sensors from which the default method learns it. */
    public boolean serves(String track) {
        return Methods.partsOf(ActivityTrainer.DEFAULT_METHOD).stream().anyMatch(method -> serves(track, method));
    }

    /**
     * One track's labels, in time order.
     *
     * @throws BadInputException when two overlap
     */
    public List<LabelSpan> labels(String track) {
        return truth(track).spans();
    }

    /** How many seconds have a label on this track. */
    public double labelledS(String track) {
        return labels(track).stream()
                .mapToDouble(span -> span.endS() - span.startS())
                .sum();
    }

    boolean serves(String track, Method method) {
        return !labels(track).isEmpty()
                && signals.stream().anyMatch(signal -> method.uses(track, signal.placement(), signal.layout()));
    }

    List<ActivitySpan> classify(ActivityClassifier classifier) {
        briefing.accept(classifier);
        Recording.of(signals).play(classifier::accept);
        return classifier.finish();
    }

    /**
     * The same samples, with one of two halves of a track's labels. A long label is cut in the middle. A short one,
     * such as rising from a chair, is a whole that its halves do not resemble, and goes to either side by lot.
     */
    LabelledRecording half(String track, boolean first) {
        Random lot = new Random(fingerprint.hashCode());
        List<LabelSpan> halves = new ArrayList<>();
        for (LabelSpan span : labels) {
            double middleS = (span.startS() + span.endS()) / 2;
            if (span.track().equals(track) && span.endS() - span.startS() >= SHORT_S) {
                halves.add(new LabelSpan(
                        first ? span.startS() : middleS,
                        first ? middleS : span.endS(),
                        track,
                        span.label(),
                        span.origin()));
            } else if (!span.track().equals(track) || lot.nextBoolean() == first) {
                halves.add(span);
            }
        }
        return new LabelledRecording(person, name, signals, fingerprint, halves, briefing);
    }

    /** What a method sees. Another track whose labels overlap is left out. */
    Take take(String track) {
        Map<String, Truth> truths = new HashMap<>(Map.of(track, truth(track)));
        for (String other : labels.stream().map(LabelSpan::track).distinct().toList()) {
            try {
                truths.put(other, truth(other));
            } catch (BadInputException overlapping) {
                truths.remove(other);
            }
        }
        return new Take(person, fingerprint, signals, truths);
    }

    List<Signal> signals() {
        return signals;
    }

    Truth truth(String track) {
        return Truth.of(name, labels, track);
    }

    /** From the first sample of any sensor to the last. */
    Interval extent() {
        return new Interval(
                signals.stream().mapToDouble(signal -> signal.timesS()[0]).min().orElse(0),
                signals.stream()
                        .mapToDouble(signal -> signal.timesS()[signal.size() - 1])
                        .max()
                        .orElse(0));
    }

    boolean hasFoot() {
        return signals.stream().anyMatch(LabelledRecording::isFoot);
    }

    String fingerprint() {
        return fingerprint;
    }

    private static boolean isFoot(Signal signal) {
        return FeetModel.usable(signal.placement(), signal.layout());
    }

    /**
     * A hash (after FNV-1a) of the samples, which knows a recording again whatever it is called. Where there are feet
     * it is theirs alone, as model files of format 1 hold it.
     */
    private static String fingerprint(List<Signal> signals) {
        List<Signal> feet = signals.stream().filter(LabelledRecording::isFoot).toList();
        long hash = FNV_OFFSET;
        for (Signal signal : feet.isEmpty() ? signals : feet) {
            for (int column = 0; column < signal.layout().columnCount(); column++) {
                for (float value : signal.column(column)) {
                    hash = (hash ^ Float.floatToIntBits(value)) * FNV_PRIME;
                }
            }
        }
        return HexFormat.of().toHexDigits(hash);
    }
}
