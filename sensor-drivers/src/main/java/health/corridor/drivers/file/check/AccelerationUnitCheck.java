package health.corridor.drivers.file.check;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.file.text.Faults;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Tells acceleration in m/s² from other units by gravity. At rest a sensor reads 1 g, and over seconds of movement its
 * mean length cannot fall below 1 g, or the wearer would be falling all that time.
 *
 * <p>Each window votes. One that is neither at rest on a known unit's gravity nor moving smoothly abstains, which is
 * how a dead sensor passes.
 */
final class AccelerationUnitCheck implements WindowCheck {
    private static final double G = 9.81;
    private static final double G_IN_FEET = G / 0.3048;
    private static final int MIN_SAMPLES = 20;
    private static final double MIN_SMOOTHNESS = 0.25;
    /** A sensor is at rest when its spread is below this share of its mean length. */
    private static final double REST_SPREAD = 0.1;
    /** Cheap accelerometers read gravity up to 5 % off. */
    private static final double GAIN_TOLERANCE = 0.08;
    /** What 16-bit accelerometers count for 1 g at ranges of 32 g down to 2 g. */
    private static final double[] COUNTS_PER_G = {1024, 2048, 4096, 8192, 16_384};

    private static final int WINDOWS_IN_A_ROW = 3;
    /** So many moving windows against none for m/s² are refused at once, even where the file began well. */
    private static final int CERTAIN_WINDOWS = 15;

    private enum Vote {
        ABSTAIN(""),
        RIGHT(""),
        IN_G("seems to be in g; it must be in m/s² (multiply by 9.81)"),
        IN_FEET("seems to be in ft/s²; it must be in m/s²"),
        TOO_LARGE("seems to be in milli-g, cm/s² or raw counts; it must be in m/s²"),
        NO_GRAVITY("seems to have gravity removed; it must be in m/s² with gravity included");

        private final String cause;

        Vote(String cause) {
            this.cause = cause;
        }
    }

    private final Path file;
    private final int[] votes = new int[Vote.values().length];
    private final long[] firstLines = new long[votes.length];
    private int windows;
    private int wrong;
    private int run;
    private int longestRun;
    private int movingWrongSinceRight;

    AccelerationUnitCheck(Path file) {
        this.file = file;
    }

    @Override
    public void accept(Signal chunk, int from, int to, long line) {
        Triad window = new Triad(chunk, Channel.ACCELERATION, from, to);
        if (window.count() < MIN_SAMPLES) {
            return;
        }
        boolean atRest = window.spread() < REST_SPREAD * window.meanSize();
        Vote vote = atRest ? voteAtRest(window) : voteInMotion(window, chunk.placement());
        windows++;
        if (votes[vote.ordinal()]++ == 0) {
            firstLines[vote.ordinal()] = line;
        }
        if (vote == Vote.ABSTAIN || vote == Vote.RIGHT) {
            // A real movement that settles nothing, such as running, does not break a run. Noise does.
            run = vote == Vote.ABSTAIN && !atRest && isMovement(window) ? run : 0;
            movingWrongSinceRight = vote == Vote.RIGHT ? 0 : movingWrongSinceRight;
            return;
        }
        wrong++;
        longestRun = Math.max(longestRun, ++run);
        if (!atRest && ++movingWrongSinceRight >= CERTAIN_WINDOWS && run >= WINDOWS_IN_A_ROW) {
            throw refusal();
        }
    }

    @Override
    public void finish() {
        if (wrong > votes[Vote.RIGHT.ordinal()] && longestRun >= Math.min(WINDOWS_IN_A_ROW, windows)) {
            throw refusal();
        }
    }

    private static Vote voteAtRest(Triad window) {
        double size = window.meanSize();
        if (window.changingShare() < 0.05) {
            return Vote.ABSTAIN;
        }
        if (near(size, G)) {
            return Vote.RIGHT;
        }
        if (near(size, 1)) {
            return Vote.IN_G;
        }
        if (near(size, G_IN_FEET)) {
            return Vote.IN_FEET;
        }
        boolean counts = near(size, 100 * G) || Arrays.stream(COUNTS_PER_G).anyMatch(perG -> near(size, perG));
        return counts ? Vote.TOO_LARGE : Vote.ABSTAIN;
    }

    /** Real windows have a mean length of 9 to 27 m/s², a running foot at the top; a sprint is allowed for. */
    private static Vote voteInMotion(Triad window, Placement placement) {
        if (!isMovement(window)) {
            return Vote.ABSTAIN;
        }
        double size = window.meanSize();
        if (size > 12 * G) {
            return Vote.TOO_LARGE;
        }
        if (size < 0.7 * G) {
            boolean inG = size > 0.85 && size < 5 && window.sizeOfMean() > 0.4 * size && !lacks(1, window, placement);
            return inG ? Vote.IN_G : Vote.NO_GRAVITY;
        }
        if (lacks(G, window, placement)) {
            return Vote.NO_GRAVITY;
        }
        if (pausesAt(G, window)) {
            return Vote.RIGHT;
        }
        return size > 3 * G && pausesAt(G_IN_FEET, window) ? Vote.IN_FEET : Vote.ABSTAIN;
    }

    /** The smoothness of n samples of white noise scatters around 0 by at most one over the root of n. */
    private static boolean isMovement(Triad window) {
        double needed = Math.max(MIN_SMOOTHNESS, 2.5 / Math.sqrt(window.count()));
        return window.changingShare() > 0.3 && (window.smoothness() > needed || window.sizeSmoothness() > 1.3 * needed);
    }

    /**
     * Without gravity, the length drops to nothing at every stance, or the mean vector vanishes. A hand can turn over
     * far enough to cancel most of its mean, which a foot cannot.
     */
    private static boolean lacks(double gravity, Triad window, Placement placement) {
        return window.shareBelow(0.3 * gravity) > 0.2
                || window.shareBelow(0.5 * gravity) > 0.35
                || window.sizeOfMean() < (placement.isFoot() ? 0.3 : 0.1) * gravity;
    }

    private static boolean pausesAt(double gravity, Triad window) {
        return window.shareBelow((1 + GAIN_TOLERANCE) * gravity) - window.shareBelow((1 - GAIN_TOLERANCE) * gravity)
                > 0.25;
    }

    private static boolean near(double size, double gravity) {
        return Math.abs(size / gravity - 1) < GAIN_TOLERANCE;
    }

    private BadInputException refusal() {
        Vote commonest = Stream.of(Vote.IN_G, Vote.IN_FEET, Vote.TOO_LARGE, Vote.NO_GRAVITY)
                .max(Comparator.comparingInt(vote -> votes[vote.ordinal()]))
                .orElseThrow();
        return Faults.at(file, firstLines[commonest.ordinal()], "acceleration " + commonest.cause);
    }
}
