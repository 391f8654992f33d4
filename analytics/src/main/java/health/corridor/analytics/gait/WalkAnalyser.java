package health.corridor.analytics.gait;

import health.corridor.analytics.gait.foot.FootSensor;
import health.corridor.analytics.gait.foot.FootSensor.Findings;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.EnumMap;
import java.util.Map;

/**
 * Analyses one walk as its samples arrive, live or from a file. It keeps strides and the last ten seconds of samples;
 * how the samples are cut into blocks makes no difference. Not thread-safe.
 */
public final class WalkAnalyser {
    /** About 300 years. Beyond it a hundredth of a second is lost in rounding. */
    private static final double LONGEST_SPAN_S = 1e10;

    private final WalkOptions options;
    private final Map<Placement, FootSensor> feet = new EnumMap<>(Placement.class);
    private final Map<Placement, Interval> sampled = new EnumMap<>(Placement.class);
    private boolean finished;

    /** Starts a walk. */
    public WalkAnalyser(WalkOptions options) {
        this.options = options;
    }

    /**
     * Takes the next block of one placement. Placements may be any time apart; those off the feet are ignored.
     *
     * @throws IllegalArgumentException if a foot's block starts before its last one ended
     * @throws IllegalStateException after a {@code finish}
     * @throws BadInputException if a foot's times span centuries
     */
    public void accept(Signal block) {
        if (finished) {
            throw new IllegalStateException("The walk is finished");
        }
        if (block.size() == 0) {
            return;
        }
        Placement placement = block.placement();
        Interval times = new Interval(block.timesS()[0], block.timesS()[block.size() - 1]);
        Interval before = sampled.getOrDefault(placement, new Interval(times.startS(), times.startS()));
        if (placement.isFoot()) {
            if (times.startS() < before.endS()) {
                throw new IllegalArgumentException("The blocks of " + placement.id() + " must come in time order");
            }
            if (times.endS() - before.startS() > LONGEST_SPAN_S) {
                throw new BadInputException("The times of " + placement.id() + " span centuries: are they seconds?");
            }
            feet.computeIfAbsent(placement, foot -> new FootSensor(times.startS()))
                    .accept(block);
        }
        sampled.put(placement, hull(before, times));
    }

    /**
     * The result so far, within a window that ends now. The last second may still be in transport without being a gap.
     * A stride shows once the foot has settled, so the figures trail by about a stride. The cost grows with the number
     * of strides so far, not of samples.
     */
    public WalkAnalysis snapshot(Interval window) {
        return analyse(window, finished ? Extent.TEST : Extent.LIVE);
    }

    /**
     * The final result within a window, such as the six minutes of a test. Strides cut by an edge count in proportion,
     * and a patient who has stopped at the end is resting. May be called again, with any window.
     */
    public WalkAnalysis finish(Interval window) {
        close();
        return analyse(window, Extent.TEST);
    }

    /**
     * The final result from the feet's first sample to their last. A recording does not say when its test ended, so
     * standing after the last step is not a rest.
     */
    public WalkAnalysis finish() {
        close();
        Interval whole = sampled.entrySet().stream()
                .filter(entry -> entry.getKey().isFoot() || feet.isEmpty())
                .map(Map.Entry::getValue)
                .reduce(WalkAnalyser::hull)
                .orElse(new Interval(0, 0));
        return analyse(whole, Extent.RECORDING);
    }

    private void close() {
        if (!finished) {
            feet.values().forEach(FootSensor::finish);
            finished = true;
        }
    }

    private WalkAnalysis analyse(Interval window, Extent extent) {
        Feet both = Feet.of(findings(Placement.LEFT_FOOT), findings(Placement.RIGHT_FOOT));
        return new WalkAnalysis(both, window, extent, options);
    }

    private Findings findings(Placement placement) {
        FootSensor foot = feet.get(placement);
        return foot == null ? Findings.NONE : foot.findings();
    }

    private static Interval hull(Interval one, Interval other) {
        return new Interval(Math.min(one.startS(), other.startS()), Math.max(one.endS(), other.endS()));
    }
}
