package health.corridor.drivers.source.model;

import java.util.SplittableRandom;

/** Eight force cells in newtons: one under the heel, three pairs along the sole, and one under the toe. */
final class PressureCells {
    static final int COUNT = 8;

    private static final double BODY_WEIGHT_N = 720;
    private static final double[] ALONG = {0.05, 0.22, 0.22, 0.45, 0.45, 0.7, 0.7, 0.93};
    /** The arch bears little, least of all on its inner side. */
    private static final double[] FIRMNESS = {1.6, 1, 0.9, 0.2, 0.45, 1.2, 1, 1};

    private static final double CONTACT_WIDTH = 0.2;
    private static final double NOISE_N = 0.6;
    private static final double SWAY_SHARE = 0.03;
    private static final double SWAY_HZ = 0.27;

    private final Feet feet;
    private final Side side;
    private final SplittableRandom random;

    PressureCells(Feet feet, Side side, SplittableRandom random) {
        this.feet = feet;
        this.side = side;
        this.random = random;
    }

    double[] read(double timeS) {
        double[] forcesN = feet.track(side)
                .stanceAt(timeS)
                .map(stance -> spread(loadN(stance, timeS), stance.centre()))
                .orElseGet(() -> new double[COUNT]);
        for (int cell = 0; cell < COUNT; cell++) {
            forcesN[cell] = Math.max(0, forcesN[cell] + NOISE_N * (2 * random.nextDouble() - 1));
        }
        return forcesN;
    }

    /** The feet share the weight, and a standing body sways from one to the other. */
    private double loadN(Stance stance, double timeS) {
        double sway = side.sign() * SWAY_SHARE * Math.sin(2 * Math.PI * SWAY_HZ * timeS);
        double own = stance.support() * (1 + sway);
        double other =
                feet.track(side.other()).stanceAt(timeS).map(Stance::support).orElse(0.0) * (1 - sway);
        return own == 0 ? 0 : BODY_WEIGHT_N * stance.surge() * own / (own + other);
    }

    private static double[] spread(double loadN, double centre) {
        double[] forcesN = new double[COUNT];
        double total = 0;
        for (int cell = 0; cell < COUNT; cell++) {
            double away = (ALONG[cell] - centre) / CONTACT_WIDTH;
            forcesN[cell] = FIRMNESS[cell] * Math.exp(-away * away / 2);
            total += forcesN[cell];
        }
        for (int cell = 0; cell < COUNT; cell++) {
            forcesN[cell] *= loadN / total;
        }
        return forcesN;
    }
}
