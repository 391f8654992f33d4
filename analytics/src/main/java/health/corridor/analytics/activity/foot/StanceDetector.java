package health.corridor.analytics.activity.foot;

/**
 * Says when a foot is planted. What counts as calm follows the vigour of the gait: a slow foot drifts through the air
 * more calmly than a runner's ever rests on the ground.
 */
final class StanceDetector {
    /** Any healthy walk has peaks of {@link Motion#unrest} above this. */
    private static final double VIGOROUS_PEAK = 7;

    private static final double KEEP_OF_PEAK = 0.99;
    private static final double STRICTEST = 0.3;
    private static final double USUAL_SWING_S = 0.6;
    private static final double LONGEST_SWING_S = 2.5;

    private double peak;
    private double before;
    private double twoBefore;

    /** Takes the next sample, which comes so long after the foot was last planted. */
    boolean isPlanted(double unrest, double swingS) {
        peak = Math.max(unrest, peak * KEEP_OF_PEAK);
        double vigour = Math.min(1, peak / VIGOROUS_PEAK);
        double worst = Math.max(Math.max(unrest, before), vigour < 1 ? twoBefore : 0);
        twoBefore = before;
        before = unrest;
        // A vigorous swing that lasts this long has missed its stance, so less calm is asked of the next.
        double overdue = vigour < 1 ? 0 : 3 * Math.max(0, swingS - USUAL_SWING_S);
        return worst < Math.max(STRICTEST, vigour * vigour) + overdue || swingS > LONGEST_SWING_S;
    }
}
