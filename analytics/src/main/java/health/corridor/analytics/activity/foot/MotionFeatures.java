package health.corridor.analytics.activity.foot;

import health.corridor.analytics.activity.tick.TickBuffer;

/** Describes a foot's last few seconds of motion in numbers that depend on neither mounting nor rate. */
public final class MotionFeatures {
    /** Windows as ticks ago, from and to. One second holds about one stride, so its statistics ignore the phase. */
    private static final int[][] WINDOWS = {{0, 1}, {0, 2}, {2, 4}, {4, 7}};

    private static final int HISTORY = 7;
    private static final int FLAGS = 2 + WINDOWS.length;

    /** The length of a feature vector. */
    public static final int SIZE = FLAGS + WINDOWS.length * TickSummary.SIZE + Swing.STRIDES * Swing.STRIDE_FEATURES;

    private final Motion motion = new Motion();
    private final FootAxes axes = new FootAxes();
    private final Swing swing = new Swing();
    private final TickSummary summary = new TickSummary();
    private final float[][] history = new float[HISTORY][TickSummary.SIZE];
    private int known;

    MotionFeatures() {}

    /** Starts afresh with the next tick, as after a gap. */
    void interrupt() {
        known = 0;
    }

    /** Takes one more tick and describes the time up to its end. */
    float[] next(TickBuffer acceleration, boolean useAcceleration, TickBuffer rotation, boolean useRotation) {
        boolean sameChannels = motion.hasAcceleration == useAcceleration && motion.hasRotation == useRotation;
        if (known == 0 || !sameChannels || !(useAcceleration ? acceleration : rotation).continuous()) {
            known = 0;
            swing.restart();
        }
        motion.hasAcceleration = useAcceleration;
        motion.hasRotation = useRotation;
        motion.load(acceleration.even(), rotation.even(), known > 0);
        axes.update(motion);
        if (useAcceleration && useRotation) {
            swing.update(motion, axes);
        }
        float[] newest = history[HISTORY - 1];
        System.arraycopy(history, 0, history, 1, HISTORY - 1);
        history[0] = newest;
        summary.summarise(motion, axes, swing, newest);
        known = Math.min(HISTORY, known + 1);
        return describe();
    }

    Terrain terrain() {
        return swing.terrain();
    }

    private float[] describe() {
        float[] features = new float[SIZE];
        features[0] = motion.hasAcceleration ? 1 : 0;
        features[1] = motion.hasRotation ? 1 : 0;
        int at = swing.describe(features, 2);
        for (int[] window : WINDOWS) {
            int pooled = 0;
            for (int ago = window[0]; ago < Math.min(window[1], known); ago++) {
                TickSummary.pool(history[ago], pooled++, features, at + 1);
            }
            features[at] = (float) pooled / (window[1] - window[0]);
            at += 1 + TickSummary.SIZE;
        }
        return features;
    }
}
