package health.corridor.analytics.activity.decide;

import health.corridor.analytics.activity.foot.Load;

/**
 * What each foot carries when its owner stands, and so whether a still person sits or stands. A seated person's feet
 * carry about a quarter of that. The reference is a calibration or, failing that, the mean load over whole strides,
 * because a walker's weight too is shared between two feet.
 */
final class StandingLoad {
    /** Midway between a quarter and the whole, less a little for those who lean on an aid. */
    private static final double DIVIDING_SHARE = 0.55;

    private static final double DOUBTFUL_WITHIN = 0.2;
    private static final int STRIDES_REMEMBERED = 200;
    private static final int LEAST_STRIDE_ENDS = 3;

    /** Stepping with less load than this share of standing is a seated person's. */
    private static final double WEIGHT_BEARING_SHARE = 0.4;

    private final LoadContrast contrast = new LoadContrast();
    private final double[] calibrated = {Double.NaN, Double.NaN};
    private final double[] walking = new double[2];
    private final int[] strideEnds = new int[2];

    void calibrate(int foot, double totalLoad) {
        calibrated[foot] = totalLoad;
    }

    void learn(Moment moment) {
        contrast.learn(moment);
        for (Evidence evidence : moment.feet()) {
            Load load = evidence.load();
            int foot = evidence.foot();
            if (load == null || !load.stepping() || !(load.strideMean() > 0) || isLight(foot, load.strideMean())) {
                continue;
            }
            if (walking[foot] < WEIGHT_BEARING_SHARE * load.strideMean()) {
                strideEnds[foot] = 0; // what passed for walking was a seated person's tapping
            }
            strideEnds[foot] = Math.min(strideEnds[foot] + 1, STRIDES_REMEMBERED);
            walking[foot] += (load.strideMean() - walking[foot]) / strideEnds[foot];
        }
    }

    boolean isKnown(int foot) {
        return !Double.isNaN(reference(foot));
    }

    /** Whether a load is known to be too small for a foot that takes its share of the body's weight. */
    boolean isLight(int foot, double load) {
        return load < WEIGHT_BEARING_SHARE * reference(foot);
    }

    private double reference(int foot) {
        if (!Double.isNaN(calibrated[foot])) {
            return calibrated[foot];
        }
        return strideEnds[foot] >= LEAST_STRIDE_ENDS ? walking[foot] : Double.NaN;
    }

    /** The chance that a still person stands, or NaN when there is no load or nothing to compare it with. */
    double chanceOfStanding(Moment moment) {
        double shares = 0;
        int feet = 0;
        for (Evidence evidence : moment.feet()) {
            Load load = evidence.load();
            if (load != null && isKnown(evidence.foot())) {
                shares += load.mean() / reference(evidence.foot());
                feet++;
            }
        }
        if (feet == 0) {
            return contrast.chanceOfStanding(moment);
        }
        double lean = Math.max(-1, Math.min(1, (shares / feet - DIVIDING_SHARE) / DOUBTFUL_WITHIN));
        // One light foot may belong to someone who stands on the other.
        return 0.5 + lean * (feet == 1 && lean < 0 ? 0.25 : 0.45);
    }
}
