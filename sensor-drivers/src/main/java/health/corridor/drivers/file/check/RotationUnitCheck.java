package health.corridor.drivers.file.check;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.file.text.Faults;
import java.nio.file.Path;

/**
 * Tells rotation in degrees a second from radians a second, and from raw counts.
 *
 * <p>Small rates prove nothing: a foot on the floor of a car is shaken as hard as a shuffling one, and turns as little
 * as radians would show. So the evidence is stepping, which no one does at a few degrees a second: bursts of rotation
 * that come with the bursts of acceleration, and pauses between them. A file without steps is never refused.
 */
final class RotationUnitCheck implements WindowCheck {
    /** Gyroscopes end at 2000 °/s on each axis, which makes a vector of at most 3464 °/s or 60.5 rad/s. */
    private static final double BEYOND_DEGREES = 3500;

    private static final double BEYOND_RADIANS = 61;
    private static final int SAMPLES_BEYOND_RADIANS = 5;

    private static final int MIN_SAMPLES = 20;
    private static final double MIN_SMOOTHNESS = 0.45;
    /** Real steps have 11 to 45 °/s of rotation for each m/s² of acceleration, so 0.2 to 0.8 in radians. */
    private static final double MAX_RADIANS_PER_M_PER_S2 = 1.1;

    private static final double MIN_RADIANS_PER_M_PER_S2 = 0.12;
    /** Some loggers overstate rotation, so a vigorous foot is given more room. */
    private static final double MAX_RADIANS_PER_VIGOROUS_M_PER_S2 = 3.5;

    private static final double RUNNING_DEG_PER_S = 700;
    private static final double SHUFFLE_M_PER_S2 = 0.7;
    /** No vehicle shakes its floor this hard for seconds, so no pauses need be found. */
    private static final double VIGOROUS_M_PER_S2 = 4;
    /** A running foot is never still, so it has no bursts either. */
    private static final double RUNNING_M_PER_S2 = 8;

    /** A vigorous window counts 3 and a gentle one 2, so two or three in a row decide. */
    private static final int DECISIVE_SCORE = 6;

    private final Path file;
    private final Streak radians = new Streak();
    private final Streak counts = new Streak();
    private int samplesBeyondRadians;

    RotationUnitCheck(Path file) {
        this.file = file;
    }

    @Override
    public void accept(Signal chunk, int from, int to, long line) {
        Triad rotation = new Triad(chunk, Channel.ROTATION, from, to);
        boolean moving = rotation.count() >= MIN_SAMPLES
                && rotation.changingShare() > 0.3
                && rotation.smoothness() > MIN_SMOOTHNESS;
        boolean tooLarge =
                moving && rotation.spread() > RUNNING_DEG_PER_S && rotation.shareBelow(BEYOND_DEGREES) < 0.95;
        counts.add(tooLarge ? 2 : 0, line);
        if (couldBeRadians() && rotation.count() > 0) {
            samplesBeyondRadians += (int) Math.round(rotation.count() * (1 - rotation.shareBelow(BEYOND_RADIANS)));
            boolean comparable = moving && chunk.layout().has(Channel.ACCELERATION);
            radians.add(comparable ? steppingScore(chunk, rotation, from, to) : 0, line);
        }
    }

    @Override
    public void finish() {
        if (couldBeRadians() && radians.decisiveLine > 0) {
            throw Faults.at(
                    file,
                    radians.decisiveLine,
                    "rotation seems to be in rad/s, as it is far too small for these steps; it must be in degrees a"
                            + " second (multiply by 57.3)");
        }
        if (counts.decisiveLine > 0) {
            throw Faults.at(
                    file,
                    counts.decisiveLine,
                    "rotation seems to be in raw counts or millidegrees; it must be in degrees a second");
        }
    }

    private boolean couldBeRadians() {
        return samplesBeyondRadians < SAMPLES_BEYOND_RADIANS;
    }

    private static int steppingScore(Signal chunk, Triad rotation, int from, int to) {
        Triad acceleration = new Triad(chunk, Channel.ACCELERATION, from, to);
        double ratio = rotation.spread() / acceleration.spread();
        boolean vigorous = acceleration.spread() > VIGOROUS_M_PER_S2;
        double maxRatio =
                vigorous && chunk.placement().isFoot() ? MAX_RADIANS_PER_VIGOROUS_M_PER_S2 : MAX_RADIANS_PER_M_PER_S2;
        boolean fits = acceleration.spread() > SHUFFLE_M_PER_S2
                && ratio > MIN_RADIANS_PER_M_PER_S2
                && ratio < maxRatio
                && (acceleration.spread() > RUNNING_M_PER_S2
                        || burstCorrelation(rotation, acceleration, from, to) > 0.2);
        if (!fits) {
            return 0;
        }
        if (vigorous) {
            return 3;
        }
        double pausingShare = 1 - (1 - rotation.shareBelow(0.3 * rotation.meanSize())) * rotation.count() / (to - from);
        return pausingShare >= 0.2 ? 2 : 0;
    }

    /** Pearson's correlation between the size of the rotation and the size of the change in acceleration. */
    private static double burstCorrelation(Triad rotation, Triad acceleration, int from, int to) {
        double count = 0;
        double sumR = 0;
        double sumA = 0;
        double sumRr = 0;
        double sumAa = 0;
        double sumRa = 0;
        for (int i = from; i < to; i++) {
            double r = rotation.sizeAt(i);
            double a = acceleration.deviationAt(i);
            if (!Double.isNaN(r + a)) {
                count++;
                sumR += r;
                sumA += a;
                sumRr += r * r;
                sumAa += a * a;
                sumRa += r * a;
            }
        }
        return (count * sumRa - sumR * sumA) / Math.sqrt((count * sumRr - sumR * sumR) * (count * sumAa - sumA * sumA));
    }

    /** The score of consecutive windows, and where it first became decisive. */
    private static final class Streak {
        private int score;
        private long startLine;
        private long decisiveLine;

        void add(int points, long line) {
            startLine = score == 0 ? line : startLine;
            score = points == 0 ? 0 : score + points;
            if (score >= DECISIVE_SCORE && decisiveLine == 0) {
                decisiveLine = startLine;
            }
        }
    }
}
