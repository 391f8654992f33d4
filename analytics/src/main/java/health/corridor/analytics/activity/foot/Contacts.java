package health.corridor.analytics.activity.foot;

import health.corridor.analytics.activity.tick.Ticks;

/**
 * Finds stepping in a foot's total load. There is no labelled pressure data to learn from, so this is a rule: a
 * stepping foot is loaded and then all but unloaded, in turn, whereas a standing person who shifts weight keeps some
 * on each foot. Running has the foot on the ground for less than half of a stride (Alexander 1989).
 */
final class Contacts {
    /** Three seconds: the range of the load is taken over more than the slowest stride. */
    private static final int RANGE_TICKS = 6;

    private static final double ON_SHARE = 0.55;
    private static final double OFF_SHARE = 0.3;

    /** A lifted foot keeps less than this share of its peak, laces and sensor offset included. */
    private static final double LIFTED_SHARE = 0.4;

    private static final double SHORTEST_PHASE_S = 0.1;
    private static final double LONGEST_PHASE_S = 2.5;
    private static final double LEAST_WAIT_S = 1.2;
    private static final double RUNNING_STANCE_SHARE = 0.45;
    private static final double RUNNING_STRIDE_S = 0.9;

    private final float[] lows = new float[RANGE_TICKS];
    private final float[] highs = new float[RANGE_TICKS];
    private int ticks;
    private float high;
    private float highestEver;
    private double stridePeak;
    private boolean loaded;
    private int changes;
    private double phaseS;
    private double phaseSum;
    private double stanceS;
    private double swingS;
    private double earlierSum;

    void restart() {
        ticks = 0;
        changes = 0;
    }

    Load next(float[] load) {
        float low = trackRange(load);
        if (ticks == 1) {
            loaded = load[0] > (low + high) / 2;
            phaseS = SHORTEST_PHASE_S;
        }
        boolean lifts = high > 0 && low < LIFTED_SHARE * high;
        double strideMean = Double.NaN;
        double sum = 0;
        for (float value : load) {
            double share = (value - low) / (high - low);
            if (lifts && (loaded ? share < OFF_SHARE : share > ON_SHARE)) {
                strideMean = change();
            }
            phaseS += Ticks.SAMPLE_S;
            phaseSum += value * Ticks.SAMPLE_S;
            sum += value;
        }
        return new Load(pattern(), sum / load.length, high, strideMean);
    }

    /** Updates the recent highest load, and returns the recent lowest. */
    private float trackRange(float[] load) {
        int slot = ticks % RANGE_TICKS;
        lows[slot] = load[0];
        highs[slot] = load[0];
        for (float value : load) {
            lows[slot] = Math.min(lows[slot], value);
            highs[slot] = Math.max(highs[slot], value);
        }
        ticks = ticks + 1 == 3 * RANGE_TICKS ? 2 * RANGE_TICKS : ticks + 1;
        float low = lows[0];
        high = highs[0];
        for (int i = 1; i < Math.min(ticks, RANGE_TICKS); i++) {
            low = Math.min(low, lows[i]);
            high = Math.max(high, highs[i]);
        }
        highestEver = Math.max(highestEver, high);
        return low;
    }

    /** Ends a stance or a swing, and returns the mean load of the stride that it completes, or NaN. */
    private double change() {
        boolean plausible = phaseS >= SHORTEST_PHASE_S && phaseS <= LONGEST_PHASE_S;
        changes = plausible ? Math.min(changes + 1, 4) : 1;
        if (loaded) {
            stanceS = phaseS;
        } else {
            swingS = phaseS;
        }
        double strideMean = changes >= 4 ? (earlierSum + phaseSum) / (stanceS + swingS) : Double.NaN;
        stridePeak = changes >= 4 ? Math.max(stridePeak * 0.99, high) : stridePeak;
        earlierSum = phaseSum;
        phaseSum = 0;
        phaseS = 0;
        loaded = !loaded;
        return strideMean;
    }

    private Load.Pattern pattern() {
        boolean wholeStride = changes >= 3;
        double strideS = stanceS + swingS;
        double waitS = wholeStride ? Math.max(LEAST_WAIT_S, Math.min(strideS, LONGEST_PHASE_S)) : LEAST_WAIT_S;
        if (changes < 2 || phaseS > waitS) {
            return Load.Pattern.STEADY;
        }
        boolean runs = changes >= 4 && strideS < RUNNING_STRIDE_S && stanceS < RUNNING_STANCE_SHARE * strideS;
        return runs ? Load.Pattern.RUNNING : Load.Pattern.WALKING;
    }

    /** The peak load of a stride or, before any stride, the highest recent load. */
    double usualPeak() {
        return Math.max(stridePeak, high);
    }

    /** Whether a load is next to nothing beside the highest so far. */
    boolean isLifted(double load) {
        return Math.abs(load) < 0.1 * highestEver;
    }
}
