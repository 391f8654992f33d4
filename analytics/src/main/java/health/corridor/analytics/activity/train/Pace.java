package health.corridor.analytics.activity.train;

import health.corridor.analytics.activity.foot.Vector;
import java.util.Random;

/**
 * The same movement made slower or smaller. Labelled recordings come from healthy adults, and patients walk neither
 * as fast nor as freely; a model that never saw short, slow strides on the level takes them for stairs.
 *
 * @param slowing how many times as long everything takes
 * @param reach the share of each turn and each displacement that remains
 */
record Pace(double slowing, double reach) {
    static final Pace UNCHANGED = new Pace(1, 1);

    private static final double GRAVITY = 9.81;

    /** Within the spread between healthy people. */
    static Pace ordinary(Random random) {
        return new Pace(0.88 + 0.35 * random.nextDouble(), 0.85 + 0.3 * random.nextDouble());
    }

    /** From a careful walk down to a shuffle, which may be quick. */
    static Pace frail(Random random) {
        return new Pace(0.85 + 1.15 * random.nextDouble(), 0.2 + 0.8 * random.nextDouble());
    }

    /** Whether a label still holds. A stair is as high for a patient as for anyone, and a slow run is no run. */
    boolean keeps(String label) {
        return switch (label) {
            case "walking", "sitting", "standing", "sit_to_stand", "stand_to_sit" -> true;
            case "stairs_up", "stairs_down" -> reach >= 0.8;
            default -> reach >= 0.8 && slowing <= 1.25;
        };
    }

    /**
     * Rescales the samples in place. Gravity must not be scaled, so it is tracked through each swing, taken out, and
     * put back as the smaller turn would have left it.
     */
    void apply(double[] timesS, float[][] acceleration, float[][] rotation) {
        Vector up = Vector.ZERO;
        Vector smallerUp = Vector.ZERO;
        for (int i = 0; i < timesS.length; i++) {
            Vector force = Vector.at(acceleration, i);
            Vector spin = Vector.at(rotation, i);
            if (!Double.isFinite(force.length() + spin.length())) {
                continue;
            }
            double stepS = i == 0 ? 0 : Math.min(0.1, timesS[i] - timesS[i - 1]);
            Vector turn = spin.times(-Math.toRadians(stepS));
            boolean planted = spin.length() < 50 && Math.abs(force.length() - GRAVITY) < 2;
            double pull = Math.min(1, stepS * (planted ? 20 : 0.3));
            up = up.turned(turn).plus(force.unit(), pull).unit();
            smallerUp = smallerUp.turned(turn.times(reach)).plus(up, pull).unit();
            Vector own = force.plus(up, -GRAVITY).turned(up.cross(smallerUp));
            set(acceleration, i, smallerUp.times(GRAVITY).plus(own, reach / (slowing * slowing)));
            set(rotation, i, spin.times(reach / slowing));
        }
    }

    private static void set(float[][] axes, int sample, Vector value) {
        axes[0][sample] = (float) value.x();
        axes[1][sample] = (float) value.y();
        axes[2][sample] = (float) value.z();
    }
}
