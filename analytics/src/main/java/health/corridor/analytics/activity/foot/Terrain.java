package health.corridor.analytics.activity.foot;

/** What a stride's measured path says about the ground. */
public enum Terrain {
    /** The path drifted too much to be believed, or lies between the cases. */
    UNSURE,
    LEVEL,
    STAIRS_UP,
    STAIRS_DOWN;

    private static final double MOST_DRIFT_M_PER_S = 0.3;

    /** Well under one stair, which is 15 to 20 cm high. */
    private static final double MOST_LEVEL_M = 0.1;

    private static final double LEAST_CLIMB_M = 0.13;

    /** Stairs rise by about 0.6 of their run, and a steep ramp by 0.15. */
    private static final double LEAST_SLOPE = 0.42;

    /**
     * @param heightM the height gained, with drift taken out
     * @param driftMPerS the vertical speed that was left over when the foot stood still again
     */
    static Terrain of(double heightM, double lengthM, double driftMPerS) {
        double sizeM = Math.abs(heightM);
        if (Math.abs(driftMPerS) > MOST_DRIFT_M_PER_S) {
            return UNSURE;
        }
        if (sizeM >= LEAST_CLIMB_M && sizeM >= LEAST_SLOPE * lengthM) {
            return heightM > 0 ? STAIRS_UP : STAIRS_DOWN;
        }
        return sizeM < MOST_LEVEL_M ? LEVEL : UNSURE;
    }
}
