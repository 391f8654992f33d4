package health.corridor.analytics.activity.foot;

import health.corridor.analytics.activity.tick.Ticks;
import java.util.Arrays;

/**
 * Statistics of one tick of motion in the foot's own axes. They can be pooled over any run of ticks, so each sample is
 * visited once, however many windows it lies in. Sideways values lose their sign, which makes both feet alike.
 */
final class TickSummary {
    private static final int FORCE = 0;
    private static final int SPIN = 1;
    private static final int JOLT = 2;
    private static final int UPWARD = 3;
    private static final int FORWARD = 4;
    private static final int PITCH_RATE = 5;
    private static final int PITCH = 6;
    private static final int CLIMB = 7;
    private static final int ADVANCE = 8;

    /** The series above also give their lowest and highest value. */
    private static final int RANGED = 9;

    private static final int SIDEWAYS = 9;
    private static final int YAW_RATE = 10;
    private static final int ROLL_RATE = 11;
    private static final int TREMOR = 12;
    private static final int SWAY = 13;
    private static final int UNREST = 14;
    private static final int SERIES = 15;

    /** Pairs whose mean product tells how large they are and how they move together. */
    private static final int[][] PRODUCTS = {
        {FORCE, FORCE}, {UPWARD, UPWARD}, {FORWARD, FORWARD}, {PITCH_RATE, PITCH_RATE}, {UPWARD, FORWARD},
        {PITCH_RATE, UPWARD}, {PITCH_RATE, FORWARD}, {PITCH_RATE, JOLT}, {FORWARD, JOLT}, {PITCH, UPWARD},
        {PITCH, FORWARD}, {PITCH, JOLT}, {CLIMB, PITCH_RATE}, {ADVANCE, PITCH}
    };

    /** Pairs whose loop, drawn one against the other, tells which of them leads. */
    private static final int[][] LOOPS = {{UPWARD, FORWARD}, {PITCH_RATE, UPWARD}, {PITCH_RATE, FORWARD}};

    private static final int LOOP_LAG = 3;
    private static final int MEANS = SERIES + PRODUCTS.length + LOOPS.length;

    /** How many numbers a summary has: the means, then the lowest values, then the highest. */
    static final int SIZE = MEANS + 2 * RANGED;

    private final float[][] series = new float[SERIES][Ticks.SAMPLES];

    void summarise(Motion motion, FootAxes axes, Swing swing, float[] summary) {
        fillSeries(motion, axes, swing);
        int at = 0;
        for (float[] values : series) {
            summary[at++] = mean(values);
        }
        for (int[] pair : PRODUCTS) {
            summary[at++] = meanProduct(series[pair[0]], series[pair[1]], 0);
        }
        for (int[] pair : LOOPS) {
            summary[at++] = meanProduct(series[pair[0]], series[pair[1]], LOOP_LAG)
                    - meanProduct(series[pair[1]], series[pair[0]], LOOP_LAG);
        }
        for (int s = 0; s < RANGED; s++) {
            float lowest = series[s][0];
            float highest = lowest;
            for (float value : series[s]) {
                lowest = value < lowest ? value : lowest;
                highest = value > highest ? value : highest;
            }
            summary[MEANS + s] = lowest;
            summary[MEANS + RANGED + s] = highest;
        }
    }

    /** Folds one more summary into a pool that stands in {@code features} and holds {@code pooled} so far. */
    static void pool(float[] summary, int pooled, float[] features, int from) {
        if (pooled == 0) {
            System.arraycopy(summary, 0, features, from, SIZE);
            return;
        }
        float share = 1f / (pooled + 1);
        for (int i = 0; i < MEANS; i++) {
            features[from + i] += share * (summary[i] - features[from + i]);
        }
        for (int i = MEANS; i < MEANS + RANGED; i++) {
            features[from + i] = Math.min(features[from + i], summary[i]);
            features[from + RANGED + i] = Math.max(features[from + RANGED + i], summary[RANGED + i]);
        }
    }

    private void fillSeries(Motion motion, FootAxes axes, Swing swing) {
        float gravity = motion.hasAcceleration ? (float) Motion.GRAVITY : 0;
        project(motion.acceleration, axes.up(), series[UPWARD]);
        for (int i = 0; i < Ticks.SAMPLES; i++) {
            series[FORCE][i] = motion.accelerationSize[i] - gravity;
            series[UPWARD][i] -= gravity;
        }
        Squash.all(series[FORCE], 8);
        Squash.all(series[UPWARD], 8);
        Squash.all(project(motion.acceleration, axes.forward(), series[FORWARD]), 8);
        Squash.all(unsigned(project(motion.acceleration, axes.sideways(), series[SIDEWAYS])), 4);
        Squash.all(project(motion.rotation, axes.sideways(), series[PITCH_RATE]), 150);
        Squash.all(unsigned(project(motion.rotation, axes.up(), series[YAW_RATE])), 80);
        Squash.all(unsigned(project(motion.rotation, axes.forward(), series[ROLL_RATE])), 80);
        Squash.all(copy(motion.rotationSize, SPIN), 120);
        Squash.all(copy(motion.rotationSize, SWAY), 5);
        Squash.all(copy(motion.jolt, JOLT), 4);
        Squash.all(copy(motion.jolt, TREMOR), 0.2f);
        Squash.all(copy(motion.unrest, UNREST), 1);
        if (motion.hasAcceleration && motion.hasRotation) {
            copy(swing.pitch, PITCH);
            Squash.all(copy(swing.climbMPerS, CLIMB), 1.5f);
            Squash.all(copy(swing.advanceMPerS, ADVANCE), 3);
        } else {
            Arrays.fill(series[PITCH], 0);
            Arrays.fill(series[CLIMB], 0);
            Arrays.fill(series[ADVANCE], 0);
        }
    }

    private float[] copy(float[] values, int index) {
        System.arraycopy(values, 0, series[index], 0, Ticks.SAMPLES);
        return series[index];
    }

    private static float[] project(float[][] vectors, Vector axis, float[] result) {
        float x = (float) axis.x();
        float y = (float) axis.y();
        float z = (float) axis.z();
        for (int i = 0; i < Ticks.SAMPLES; i++) {
            result[i] = x * vectors[0][i] + y * vectors[1][i] + z * vectors[2][i];
        }
        return result;
    }

    private static float[] unsigned(float[] values) {
        for (int i = 0; i < Ticks.SAMPLES; i++) {
            values[i] = Math.abs(values[i]);
        }
        return values;
    }

    private static float mean(float[] values) {
        float sum = 0;
        for (int i = 0; i < Ticks.SAMPLES; i++) {
            sum += values[i];
        }
        return sum / Ticks.SAMPLES;
    }

    private static float meanProduct(float[] earlier, float[] later, int lag) {
        float sum = 0;
        for (int i = lag; i < Ticks.SAMPLES; i++) {
            sum += earlier[i - lag] * later[i];
        }
        return sum / Ticks.SAMPLES;
    }
}
