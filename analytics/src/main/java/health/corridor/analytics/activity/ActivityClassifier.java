package health.corridor.analytics.activity;

import health.corridor.analytics.activity.decide.Decider;
import health.corridor.analytics.activity.decide.Feet;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.List;
import java.util.Optional;

/**
 * Classifies one recording as its samples arrive. The result does not depend on how they are cut into blocks.
 *
 * <p>Not thread-safe: one thread drives it.
 */
public final class ActivityClassifier {
    /** Thirty thousand years either side of zero; far beyond, a double no longer tells one sample from the next. */
    private static final double MOST_TIME_S = 1e12;

    private final SpanList legs = new SpanList(ActivitySpan.LEGS);
    private final Decider decider;
    private final Feet feet;
    private double firstS = Double.POSITIVE_INFINITY;
    private double lastS = Double.NEGATIVE_INFINITY;
    private boolean hasFoot;
    private boolean clocked;
    private boolean finished;

    private ActivityClassifier(ActivityModel model, boolean live) {
        decider = new Decider(model.labels(), live, legs);
        feet = new Feet(model.network(), model.labels(), decider);
    }

    /** Labels each moment as a screen would show it then, from earlier samples alone. */
    public static ActivityClassifier live(ActivityModel model) {
        return new ActivityClassifier(model, true);
    }

    /** Labels each moment in the light of up to ten minutes that follow it, which is more accurate. */
    public static ActivityClassifier lookingAhead(ActivityModel model) {
        return new ActivityClassifier(model, false);
    }

    /**
     * Says what a foot carries in quiet standing, which tells sitting from standing from then on. Without it, the load
     * seen while walking serves.
     *
     * @param totalLoad the mean sum of the foot's cells, above zero
     */
    public void calibrateStanding(Placement foot, double totalLoad) {
        if (!foot.isFoot() || !Double.isFinite(totalLoad) || totalLoad <= 0) {
            throw new IllegalArgumentException("A standing calibration needs a foot and a load above zero");
        }
        decider.calibrateStanding(foot, totalLoad);
    }

    /**
     * Takes a block of any sensor. One placement's blocks come in time order; placements may interleave.
     *
     * @throws BadInputException when a time is beyond 10¹² s
     */
    public void accept(Signal block) {
        requireUnfinished();
        if (block.size() == 0) {
            return;
        }
        double fromS = checked(block.timesS()[0]);
        double toS = checked(block.timesS()[block.size() - 1]);
        if (usable(block.placement(), block.layout())) {
            feet.accept(block);
            hasFoot = true;
        }
        firstS = Math.min(firstS, fromS);
        lastS = Math.max(lastS, toS);
    }

    static boolean usable(Placement placement, Layout layout) {
        return placement.isFoot()
                && (layout.has(Channel.ACCELERATION) || layout.has(Channel.ROTATION) || layout.has(Channel.PRESSURE));
    }

    /**
     * Says that the samples' clock has reached this time. A sensor that has been silent for a second is then treated
     * as absent rather than waited for, and whatever it later sends about that time is ignored.
     */
    public void advanceTo(double timeS) {
        requireUnfinished();
        clocked = true;
        feet.advanceTo(checked(timeS));
    }

    /**
     * What the screen shows now: the latest span so far, with the confidence of the latest decision. Empty before the
     * first decision, and for a track that the sensors do not allow. Until {@link #advanceTo} is called, the newest
     * sample stands in for the clock.
     */
    public Optional<ActivitySpan> current(String track) {
        if (!hasFoot || !ActivitySpan.LEGS.equals(track)) {
            return Optional.empty();
        }
        if (!clocked && !finished) {
            feet.advanceTo(lastS);
        }
        return legs.latest(firstS);
    }

    /**
     * Ends the recording. For each track that its sensors allow, the spans reach from its first sample to its last
     * without a hole; with no such track the list is empty.
     */
    public List<ActivitySpan> finish() {
        requireUnfinished();
        finished = true;
        feet.finish();
        decider.finish();
        return hasFoot ? legs.covering(firstS, lastS) : List.of();
    }

    private void requireUnfinished() {
        if (finished) {
            throw new IllegalStateException("This recording is finished; make a new classifier for the next");
        }
    }

    private static double checked(double timeS) {
        if (!(Math.abs(timeS) <= MOST_TIME_S)) {
            throw new BadInputException("The time " + timeS + " is too large to be in seconds.");
        }
        return timeS;
    }
}
