package health.corridor.analytics.activity.train;

import health.corridor.analytics.activity.method.Truth;

/**
 * Makes each stride gain the height that it really did. A sensor that clips at 2 g reads a level stride as a climb of
 * about 16 cm and a stride down two stairs as nearly level, so a model trained on it alone would take a good sensor's
 * level walking for a descent.
 */
final class StrideHeights {
    private static final double TWO_STAIRS_M = 0.33;

    /** What a good sensor reads on the level, for the impact of landing is never caught whole. */
    private static final double LEVEL_M = 0.03;

    /** Some of the error stays, as it does with any sensor. */
    private static final double CORRECTED_SHARE = 0.8;

    private static final double SHORTEST_SWING_S = 0.35;
    private static final double LONGEST_SWING_S = 1.2;

    private StrideHeights() {}

    /** Changes the upward accelerations in place. */
    static void correct(double[] timesS, boolean[] planted, double[] climbs, Truth truth) {
        int lift = -1;
        for (int i = 1; i < timesS.length; i++) {
            if (!planted[i] || !planted[i - 1]) {
                continue;
            }
            double swingS = lift < 0 ? 0 : timesS[i] - timesS[lift];
            if (swingS >= SHORTEST_SWING_S && swingS <= LONGEST_SWING_S) {
                double heightM = heightM(String.valueOf(truth.at(timesS[lift] + swingS / 2)));
                if (!Double.isNaN(heightM)) {
                    correct(timesS, climbs, lift, i, heightM);
                }
            }
            lift = i;
        }
    }

    private static double heightM(String label) {
        return switch (label) {
            case "walking" -> LEVEL_M;
            case "stairs_up" -> LEVEL_M + TWO_STAIRS_M;
            case "stairs_down" -> LEVEL_M - TWO_STAIRS_M;
            default -> Double.NaN;
        };
    }

    /** Adds the straight line of acceleration that brings the foot to rest at the right height. */
    private static void correct(double[] timesS, double[] climbs, int lift, int land, double heightM) {
        double speed = 0;
        double gainM = 0;
        for (int i = lift + 1; i <= land; i++) {
            double stepS = timesS[i] - timesS[i - 1];
            gainM += (speed + climbs[i] * stepS / 2) * stepS;
            speed += climbs[i] * stepS;
        }
        double swingS = timesS[land] - timesS[lift];
        double tilt = 6 * (heightM - (gainM - speed * swingS / 2)) / (swingS * swingS);
        for (int i = lift + 1; i <= land; i++) {
            double progress = ((timesS[i] + timesS[i - 1]) / 2 - timesS[lift]) / swingS;
            climbs[i] += CORRECTED_SHARE * (tilt * (1 - 2 * progress) - speed / swingS);
        }
    }
}
