package health.corridor.analytics.activity.foot;

import health.corridor.analytics.activity.tick.Ticks;
import java.util.Arrays;

/**
 * Follows the foot through the air from one stance to the next, by strapdown integration with a zero-velocity update
 * at each stance (Foxlin 2005). The height gained in a stride is what sets stairs apart from level walking.
 *
 * <p>A clipped sensor makes these paths too rough for measuring distance; here they are only evidence.
 */
final class Swing {
    /** How many numbers describe a stride. */
    static final int STRIDE_FEATURES = 12;

    /** How many strides are remembered. */
    static final int STRIDES = 3;

    private static final double STEP_S = Ticks.SAMPLE_S;
    private static final double RADIANS_A_STEP = Math.PI / 180 * STEP_S;
    private static final double SHORTEST_SWING_S = 0.25;
    private static final double FORGOTTEN_AFTER_S = 4;

    /** For each sample of the tick, the sine of the toe's angle above level. */
    final float[] pitch = new float[Ticks.SAMPLES];

    final float[] climbMPerS = new float[Ticks.SAMPLES];
    final float[] advanceMPerS = new float[Ticks.SAMPLES];

    /** The latest strides, newest first, and how long ago each ended. */
    private final float[][] strides = new float[STRIDES][STRIDE_FEATURES - 1];

    private final StanceDetector stance = new StanceDetector();
    private final double[] agesS = new double[STRIDES];

    // The room's axes at the last stance, as the sensor sees them now.
    private Vector up = Vector.ZERO;
    private Vector ahead = Vector.ZERO;

    // Ahead, left and up in the room.
    private Vector velocity = Vector.ZERO;
    private Vector position = Vector.ZERO;

    private double swingS;
    private double highestM;
    private double lowestM;
    private double highestPitch;
    private double lowestPitch;

    private boolean anchored;
    private Terrain terrain = Terrain.UNSURE;
    private Terrain earlierTerrain = Terrain.UNSURE;

    Swing() {
        restart();
    }

    /** Forgets the path, as after a gap. */
    void restart() {
        Arrays.fill(agesS, FORGOTTEN_AFTER_S);
        up = Vector.ZERO;
        ahead = Vector.ZERO;
        anchored = false;
        plant();
    }

    void update(Motion motion, FootAxes axes) {
        for (int s = 0; s < STRIDES; s++) {
            agesS[s] += Ticks.LENGTH_S;
        }
        for (int i = 0; i < Ticks.SAMPLES; i++) {
            if (stance.isPlanted(motion.unrest[i], swingS)) {
                if (anchored && swingS >= SHORTEST_SWING_S) {
                    recordStride(axes, (Ticks.SAMPLES - i) * STEP_S);
                }
                level(motion, i, axes);
                plant();
            } else {
                fly(motion, i, axes);
            }
            pitch[i] = (float) up.dot(axes.forward());
            climbMPerS[i] = (float) velocity.z();
            advanceMPerS[i] = (float) velocity.x();
        }
    }

    private void level(Motion motion, int i, FootAxes axes) {
        Vector measured = Vector.at(motion.acceleration, i).unit().plus(axes.up(), 1);
        up = (swingS > 0 ? axes.up() : up).plus(measured, 0.25).unit();
        ahead = axes.forward().across(up).unit();
        anchored = true;
    }

    private void plant() {
        velocity = Vector.ZERO;
        position = Vector.ZERO;
        swingS = 0;
        highestM = 0;
        lowestM = 0;
        highestPitch = 0;
        lowestPitch = 0;
    }

    private void fly(Motion motion, int i, FootAxes axes) {
        swingS += STEP_S;
        if (!anchored) {
            return;
        }
        Vector turn = Vector.at(motion.rotation, i).times(-RADIANS_A_STEP);
        Vector newUp = up.turned(turn);
        Vector newAhead = ahead.turned(turn);
        Vector midUp = up.plus(newUp, 1).times(0.5);
        Vector midAhead = ahead.plus(newAhead, 1).times(0.5);
        Vector force = Vector.at(motion.acceleration, i);
        Vector acceleration =
                new Vector(force.dot(midAhead), force.dot(midUp.cross(midAhead)), force.dot(midUp) - Motion.GRAVITY);
        position = position.plus(velocity, STEP_S).plus(acceleration, STEP_S * STEP_S / 2);
        velocity = velocity.plus(acceleration, STEP_S);
        up = newUp;
        ahead = newAhead;
        highestM = Math.max(highestM, position.z());
        lowestM = Math.min(lowestM, position.z());
        highestPitch = Math.max(highestPitch, up.dot(axes.forward()));
        lowestPitch = Math.min(lowestPitch, up.dot(axes.forward()));
    }

    private void recordStride(FootAxes axes, double ageS) {
        float[] stride = strides[STRIDES - 1];
        System.arraycopy(strides, 0, strides, 1, STRIDES - 1);
        System.arraycopy(agesS, 0, agesS, 1, STRIDES - 1);
        strides[0] = stride;
        agesS[0] = ageS;
        // The foot is still again, so any speed that is left is drift, taken to have grown evenly.
        Vector moved = position.plus(velocity, -swingS / 2);
        double lengthM = Math.sqrt(moved.x() * moved.x() + moved.y() * moved.y());
        earlierTerrain = terrain;
        terrain = Terrain.of(moved.z(), lengthM, velocity.z());
        stride[0] = Squash.of(moved.z(), 0.5);
        stride[1] = Squash.of(lengthM, 2);
        stride[2] = Squash.of(position.z(), 0.8);
        stride[3] = Squash.of(velocity.z(), 2);
        stride[4] = Squash.of(highestM, 0.5);
        stride[5] = Squash.of(lowestM, 0.5);
        stride[6] = (float) highestPitch;
        stride[7] = (float) lowestPitch;
        stride[8] = Squash.of(swingS, 1);
        stride[9] = (float) Math.abs(ahead.dot(axes.sideways()));
        stride[10] = (float) up.dot(axes.forward());
    }

    /** The terrain, if the last two strides are recent and agree on it. */
    Terrain terrain() {
        return terrain == earlierTerrain && agesS[1] < FORGOTTEN_AFTER_S ? terrain : Terrain.UNSURE;
    }

    /** Writes the latest strides, and returns the index after them. A stride that is too old reads zero. */
    int describe(float[] features, int from) {
        for (int s = 0; s < STRIDES; s++) {
            int at = from + s * STRIDE_FEATURES;
            if (agesS[s] < FORGOTTEN_AFTER_S) {
                features[at] = (float) (1 - agesS[s] / FORGOTTEN_AFTER_S);
                System.arraycopy(strides[s], 0, features, at + 1, STRIDE_FEATURES - 1);
            }
        }
        return from + STRIDES * STRIDE_FEATURES;
    }
}
