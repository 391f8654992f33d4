package health.corridor.analytics.gait.foot;

import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Channel;
import java.util.Arrays;

/** Finds the times at which one channel is dead: frozen, pinned, pure noise, or too slow to show a step. */
final class Health {
    private static final double EPOCH_S = 1;
    /** Enough samples to tell noise from motion; at low rates an epoch runs on until it has them. */
    private static final int EPOCH_SAMPLES = 40;

    private static final double FROZEN_S = 1.5;
    /** A coarse sensor repeats itself while its wearer stands, but nobody stands that still for longer. */
    private static final double COARSE_FROZEN_S = 120;

    private static final double LOWEST_RATE_HZ = 8;

    private final Channel channel;
    private final Spans.Builder faulty = new Spans.Builder();
    private final Spans.Builder unchanging = new Spans.Builder();
    private Epoch epoch = new Epoch(0);
    private double epochStartS;
    private boolean lastEpochFaulty;
    private double[] last = new double[0];
    private double lastS = Double.NEGATIVE_INFINITY;
    private double changedS;
    private double smallestChange = Double.POSITIVE_INFINITY;
    private double largestValue;
    private double recentLoad;

    Health(Channel channel) {
        this.channel = channel;
    }

    void add(double timeS, double[] values) {
        if (timeS - lastS > FootSensor.LONGEST_HOLE_S || values.length != last.length) {
            finish();
            epoch = new Epoch(values.length);
            epochStartS = timeS;
        }
        watchForFreezing(timeS, values);
        epoch.add(values);
        lastS = timeS;
        if (lastEpochFaulty) {
            // Until the running epoch is judged, the last verdict stands.
            faulty.add(epochStartS, timeS);
        }
        if (timeS - epochStartS >= EPOCH_S && epoch.size() >= EPOCH_SAMPLES) {
            judgeEpoch();
        }
    }

    /** Judges the samples left over before a gap or the end. */
    void finish() {
        if (epoch.size() >= EPOCH_SAMPLES / 2 || (epoch.size() > 1 && isTooSlow())) {
            judgeEpoch();
        }
    }

    Spans dead() {
        Spans frozen = isCoarse() ? unchanging().keep(span -> span.durationS() > COARSE_FROZEN_S) : unchanging();
        return faulty.build().plus(frozen);
    }

    Spans unchanging() {
        return unchanging.build();
    }

    private void watchForFreezing(double timeS, double[] values) {
        if (Arrays.equals(values, last)) {
            if (timeS - changedS >= FROZEN_S) {
                unchanging.add(changedS, timeS);
            }
            return;
        }
        if (values.length != last.length) {
            last = values.clone();
        }
        for (int axis = 0; axis < values.length; axis++) {
            if (values[axis] != last[axis]) {
                smallestChange = Math.min(smallestChange, Math.abs(values[axis] - last[axis]));
            }
            largestValue = Math.max(largestValue, Math.abs(values[axis]));
            last[axis] = values[axis];
        }
        changedS = timeS;
    }

    /** Whether the sensor's steps are wider than its noise, as with an 8-bit accelerometer or on/off cells. */
    private boolean isCoarse() {
        return Double.isFinite(smallestChange)
                && switch (channel) {
                    case ACCELERATION -> smallestChange >= 0.09;
                    case ROTATION -> smallestChange >= 0.9;
                    default -> smallestChange >= 0.1 * largestValue;
                };
    }

    private void judgeEpoch() {
        lastEpochFaulty = isTooSlow()
                || switch (channel) {
                    case ACCELERATION -> isFaultyAcceleration();
                    case ROTATION -> isFaultyRotation();
                    default -> isFaultyPressure();
                };
        if (lastEpochFaulty) {
            faulty.add(epochStartS, lastS);
        }
        // Remembered for a few seconds, so that the noise of a foot in a slow swing is not taken for a fault.
        recentLoad = Math.max(recentLoad / 4, lastEpochFaulty ? 0 : epoch.meanSum());
        epoch = new Epoch(last.length);
        epochStartS = lastS;
    }

    private boolean isTooSlow() {
        return epoch.size() < LOWEST_RATE_HZ * (lastS - epochStartS);
    }

    /** A foot that hardly moves must feel gravity and nothing else. All figures in m/s². */
    private boolean isFaultyAcceleration() {
        boolean offGravity = Math.abs(epoch.meanNorm() - Trajectory.GRAVITY) > 2.5;
        return epoch.spread() < 0.8 ? offGravity : epoch.isWhite();
    }

    /** A foot cannot spin steadily, and a sound gyroscope has about 1 °/s of noise at most. All figures in °/s. */
    private boolean isFaultyRotation() {
        return (epoch.spread() < 8 && epoch.meanNorm() > 60) || (epoch.spread() > 3 && epoch.isWhite());
    }

    /** The unit is unknown, so noise is measured against the load. */
    private boolean isFaultyPressure() {
        double spreadSum = epoch.spread() * Math.sqrt(last.length);
        return spreadSum > 0.15 * Math.max(recentLoad, epoch.meanSum()) && epoch.isWhite();
    }
}
