package health.corridor.analytics.activity.train;

import health.corridor.analytics.activity.foot.Vector;
import health.corridor.analytics.activity.method.Truth;

/** A foot's samples taken apart into gravity and the foot's own acceleration, so that only the latter is rescaled. */
final class Movement {
    private static final double GRAVITY = 9.81;
    private static final double LONGEST_STEP_S = 0.1;

    private final double[] timesS;
    private final float[][] acceleration;
    private final float[][] rotation;
    private final boolean[] planted;
    private final Vector[] ups;

    /** The foot's own upward acceleration in m/s²; 0 where a sample is missing. */
    private final double[] climbs;

    /** Follows gravity through each swing by the gyroscope, and finds it again in each stance. */
    Movement(double[] timesS, float[][] acceleration, float[][] rotation) {
        this.timesS = timesS;
        this.acceleration = acceleration;
        this.rotation = rotation;
        planted = new boolean[timesS.length];
        ups = new Vector[timesS.length];
        climbs = new double[timesS.length];
        Vector up = Vector.ZERO;
        for (int i = 0; i < timesS.length; i++) {
            if (isWhole(i)) {
                Vector force = Vector.at(acceleration, i);
                planted[i] = Vector.at(rotation, i).length() < 50 && Math.abs(force.length() - GRAVITY) < 2;
                up = up.turned(turn(i)).plus(force.unit(), pull(i)).unit();
                climbs[i] = force.dot(up) - GRAVITY;
            }
            ups[i] = up;
        }
    }

    /** Overwrites the samples with those of another pace. Their times are left to the caller. */
    void rescale(Pace pace, Truth truth) {
        if (pace.trueHeights()) {
            StrideHeights.correct(timesS, planted, climbs, truth);
        }
        double haste = 1 / (pace.slowing() * pace.slowing());
        double along = pace.travel() * haste * StrictMath.cos(pace.veerRadians());
        double aside = pace.travel() * haste * StrictMath.sin(pace.veerRadians());
        Vector newUp = Vector.ZERO;
        for (int i = 0; i < timesS.length; i++) {
            if (!isWhole(i)) {
                continue;
            }
            newUp = newUp.turned(turn(i).times(pace.turn()))
                    .plus(ups[i], pull(i))
                    .unit();
            Vector level = Vector.at(acceleration, i)
                    .across(ups[i])
                    .turned(ups[i].cross(newUp))
                    .across(newUp);
            Vector force = newUp.times(GRAVITY + pace.lift() * haste * climbs[i])
                    .plus(level, along)
                    .plus(newUp.cross(level), aside);
            set(acceleration, i, force);
            set(rotation, i, Vector.at(rotation, i).times(pace.turn() / pace.slowing()));
        }
    }

    private boolean isWhole(int i) {
        return Double.isFinite(Vector.at(acceleration, i).dot(Vector.at(rotation, i)));
    }

    private double stepS(int i) {
        return i == 0 ? LONGEST_STEP_S : Math.min(LONGEST_STEP_S, timesS[i] - timesS[i - 1]);
    }

    /** How the room turns, as the sensor sees it, during one sample. */
    private Vector turn(int i) {
        return Vector.at(rotation, i).times(-Math.toRadians(stepS(i)));
    }

    private double pull(int i) {
        return stepS(i) * (planted[i] ? 20 : 0.3);
    }

    private static void set(float[][] axes, int sample, Vector value) {
        axes[0][sample] = (float) value.x();
        axes[1][sample] = (float) value.y();
        axes[2][sample] = (float) value.z();
    }
}
