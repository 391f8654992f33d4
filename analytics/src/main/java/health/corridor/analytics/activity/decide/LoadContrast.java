package health.corridor.analytics.activity.decide;

import health.corridor.analytics.activity.foot.Load;

/**
 * Posture with neither a calibration nor a walk to go by. If both feet together have rested under two very different
 * loads, the heavier was probably standing. One foot cannot say this, for its owner may merely have shifted weight.
 */
final class LoadContrast {
    private static final double LEAST_RATIO = 2.5;
    private static final double CHANCE = 0.75;

    /** A load counts once it has stayed within a quarter of itself for three seconds. */
    private static final int SETTLED_TICKS = 6;

    private static final double SETTLED_WITHIN = 0.25;

    private double lightest = Double.POSITIVE_INFINITY;
    private double heaviest;
    private double level = Double.NaN;
    private int ticksAtLevel;

    void learn(Moment moment) {
        double total = restingTotal(moment);
        if (!(Math.abs(total - level) < SETTLED_WITHIN * level)) {
            level = total;
            ticksAtLevel = 0;
        } else if (++ticksAtLevel >= SETTLED_TICKS) {
            lightest = Math.min(lightest, total);
            heaviest = Math.max(heaviest, total);
        }
    }

    /** NaN when there is no contrast yet, or the moment lacks a foot's load. */
    double chanceOfStanding(Moment moment) {
        double total = restingTotal(moment);
        if (Double.isNaN(total) || heaviest < LEAST_RATIO * lightest) {
            return Double.NaN;
        }
        return total > (lightest + heaviest) / 2 ? CHANCE : 1 - CHANCE;
    }

    private static double restingTotal(Moment moment) {
        double total = moment.feet().size() == 2 ? 0 : Double.NaN;
        for (Evidence evidence : moment.feet()) {
            Load load = evidence.load();
            total += load == null || load.stepping() ? Double.NaN : load.mean();
        }
        return total;
    }
}
