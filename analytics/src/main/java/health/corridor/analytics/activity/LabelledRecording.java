package health.corridor.analytics.activity;

import health.corridor.analytics.activity.train.Truth;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** One person's recording with its right answers, held in memory for training or scoring. Immutable. */
public final class LabelledRecording {
    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private final String person;
    private final List<Signal> feet;
    private final String fingerprint;
    private final Truth truth;
    private final Map<Placement, Double> standingLoads;

    private LabelledRecording(String person, List<Signal> feet, Truth truth, Map<Placement, Double> standingLoads) {
        this.person = person;
        this.feet = feet;
        this.fingerprint = fingerprint(feet);
        this.truth = truth;
        this.standingLoads = standingLoads;
    }

    /**
     * Reads a recording whole.
     *
     * @param person the same code for all of one person's recordings
     * @param name what to call the recording in messages
     * @throws BadInputException when the recording is unusable, or two labels of one track overlap
     */
    public static LabelledRecording of(String person, String name, Recording recording, List<LabelSpan> labels) {
        Truth truth = Truth.of(name, labels, ActivitySpan.LEGS);
        Map<Placement, List<Signal>> blocks = new EnumMap<>(Placement.class);
        recording.play(block -> {
            if (block.size() > 0 && ActivityClassifier.usable(block.placement(), block.layout())) {
                blocks.computeIfAbsent(block.placement(), foot -> new ArrayList<>())
                        .add(block);
            }
        });
        return new LabelledRecording(
                person, blocks.values().stream().map(Signal::join).toList(), truth, Map.of());
    }

    /** The same recording, to be scored with this calibration; see {@link ActivityClassifier#calibrateStanding}. */
    public LabelledRecording withStandingLoad(Placement foot, double totalLoad) {
        Map<Placement, Double> loads = new EnumMap<>(Placement.class);
        loads.putAll(standingLoads);
        loads.put(foot, totalLoad);
        return new LabelledRecording(person, feet, truth, loads);
    }

    /** The person's code. */
    public String person() {
        return person;
    }

    /** Whether the recording has both labels and sensors for this track. */
    public boolean serves(String track) {
        return ActivitySpan.LEGS.equals(track)
                && !feet.isEmpty()
                && !truth.spans().isEmpty();
    }

    List<ActivitySpan> classify(ActivityClassifier classifier) {
        standingLoads.forEach(classifier::calibrateStanding);
        Recording.of(feet).play(classifier::accept);
        return classifier.finish();
    }

    List<Signal> feet() {
        return feet;
    }

    Truth truth() {
        return truth;
    }

    double labelledS() {
        return truth.spans().stream()
                .mapToDouble(span -> span.endS() - span.startS())
                .sum();
    }

    String fingerprint() {
        return fingerprint;
    }

    /** A hash (after FNV-1a) of the samples, which knows a recording again whatever it is called. */
    private static String fingerprint(List<Signal> feet) {
        long hash = FNV_OFFSET;
        for (Signal foot : feet) {
            for (int column = 0; column < foot.layout().columnCount(); column++) {
                for (float value : foot.column(column)) {
                    hash = (hash ^ Float.floatToIntBits(value)) * FNV_PRIME;
                }
            }
        }
        return HexFormat.of().toHexDigits(hash);
    }
}
