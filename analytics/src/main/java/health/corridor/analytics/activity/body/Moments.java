package health.corridor.analytics.activity.body;

import java.util.Arrays;

/** Means, spreads and tilt: of each of the newest ticks, and of the last 1, 2, 4 and 8 seconds. */
final class Moments {
    private static final int[] SPANS = {2, 4, 8, 16};
    private static final int SEQUENCE = 10;

    /** The pairs of axes whose products make two covariance matrices, each with its diagonal first. */
    private static final int[][] PAIRS = {
        {0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}, {3, 3}, {4, 4}, {5, 5}, {3, 4}, {3, 5}, {4, 5}
    };

    // By age: the newest tick is 0.
    private final double[][] means = new double[Window.TICKS][Window.AXES];
    private final double[][] products = new double[Window.TICKS][PAIRS.length];
    private final double[][] jerks = new double[Window.TICKS][3];
    private final double[][] ups = new double[Window.TICKS][3];
    private final double[] sizes = new double[Window.TICKS];
    private final float[][] centred = new float[Window.AXES][Window.STEP];

    void describe(Window window, Row row) {
        for (int age = 0; age < window.ticks; age++) {
            centre(window, age);
            summarise(window.samples, age);
        }
        sequence(window.ticks, row);
        for (int span : SPANS) {
            span(Math.min(span, window.ticks), span != 4, row);
        }
    }

    private void centre(Window window, int age) {
        int from = Window.LENGTH - (age + 1) * Window.STEP;
        Arrays.fill(means[age], 0);
        Arrays.fill(products[age], 0);
        for (int axis = 0; axis < window.axes(); axis++) {
            means[age][axis] = Numbers.centre(window.samples[axis], from, Window.STEP, centred[axis], 0);
        }
        for (int p = 0; p < 2 * window.axes(); p++) {
            products[age][p] = Numbers.dot(centred[PAIRS[p][0]], centred[PAIRS[p][1]], 0, Window.STEP) / Window.STEP;
        }
    }

    private void summarise(float[][] samples, int age) {
        int from = Window.LENGTH - (age + 1) * Window.STEP;
        double size = 0;
        for (int i = from; i < from + Window.STEP; i++) {
            size += Math.sqrt(
                    samples[0][i] * samples[0][i] + samples[1][i] * samples[1][i] + samples[2][i] * samples[2][i]);
        }
        sizes[age] = size / Window.STEP;
        double length = length(means[age]);
        for (int axis = 0; axis < 3; axis++) {
            ups[age][axis] = means[age][axis] / length;
            float jerk = 0;
            for (int i = 1; i < Window.STEP; i++) {
                float step = centred[axis][i] - centred[axis][i - 1];
                jerk += step * step;
            }
            jerks[age][axis] = jerk / Window.STEP;
        }
    }

    /** What tells when a change came, and whether the body rose or sank. */
    private void sequence(int ticks, Row row) {
        double usual = 0;
        for (int age = 0; age < ticks; age++) {
            usual += sizes[age] / ticks;
        }
        for (int k = 0; k < SEQUENCE; k++) {
            int age = Math.min(k, ticks - 1);
            double[] p = products[age];
            double[] m = means[age];
            row.power(p[0] + p[1] + p[2], Row.FORCE_FLOOR);
            row.power(p[6] + p[7] + p[8] + m[3] * m[3] + m[4] * m[4] + m[5] * m[5], Row.SPIN_FLOOR);
            row.add(Numbers.squash(sizes[age] - usual, 0.5));
            row.add(Numbers.squash(distance(ups[age], ups[Math.min(k + 1, ticks - 1)]), 0.2));
            row.add(Numbers.squash(
                    distance(ups[age], ups[k < SEQUENCE / 2 ? Math.min(SEQUENCE - 1, ticks - 1) : 0]), 0.4));
        }
        row.add((double) ticks / Window.TICKS);
    }

    private void span(int ticks, boolean withAxes, Row row) {
        double[] mean = new double[Window.AXES];
        double[] spread = new double[PAIRS.length];
        double[] jerk = new double[3];
        for (int age = 0; age < ticks; age++) {
            for (int axis = 0; axis < Window.AXES; axis++) {
                mean[axis] += means[age][axis] / ticks;
            }
        }
        double drift = 0;
        double calmest = Double.MAX_VALUE;
        double wildest = 0;
        double typical = 0;
        for (int age = 0; age < ticks; age++) {
            double[] m = means[age];
            for (int p = 0; p < PAIRS.length; p++) {
                int a = PAIRS[p][0];
                int b = PAIRS[p][1];
                spread[p] += (products[age][p] + (m[a] - mean[a]) * (m[b] - mean[b])) / ticks;
            }
            for (int axis = 0; axis < 3; axis++) {
                jerk[axis] += jerks[age][axis] / ticks;
                drift += (m[axis] - mean[axis]) * (m[axis] - mean[axis]) / ticks;
            }
            double roughness = jerks[age][0] + jerks[age][1] + jerks[age][2];
            calmest = Math.min(calmest, roughness);
            wildest = Math.max(wildest, roughness);
            typical += Numbers.log2(1 + roughness / Row.FORCE_FLOOR) / ticks;
        }
        double length = length(mean);
        double[] up = {mean[0] / length, mean[1] / length, mean[2] / length};
        row.power(drift, Row.FORCE_FLOOR);
        row.power(calmest, Row.FORCE_FLOOR);
        row.power(wildest, Row.FORCE_FLOOR);
        row.add(typical / 4);
        shape(spread, 0, up, Row.FORCE_FLOOR, row);
        shape(spread, 6, up, Row.SPIN_FLOOR, row);
        if (withAxes) {
            for (int axis = 0; axis < 3; axis++) {
                row.add(up[axis]);
                row.add(Math.abs(up[axis]));
            }
            shares(jerk, 0, Row.FORCE_FLOOR, row);
            shares(spread, 0, Row.FORCE_FLOOR, row);
            shares(spread, 6, Row.SPIN_FLOOR, row);
            correlations(spread, 0, Row.FORCE_FLOOR, row);
            correlations(spread, 6, Row.SPIN_FLOOR, row);
        }
    }

    /** What a covariance matrix says in any mounting: its size along gravity and across, and how flat it is. */
    private static void shape(double[] c, int at, double[] up, double floor, Row row) {
        double total = c[at] + c[at + 1] + c[at + 2];
        double vertical = 0;
        double squares = 0;
        for (int p = 0; p < 6; p++) {
            vertical += (p < 3 ? 1 : 2) * c[at + p] * up[PAIRS[p][0]] * up[PAIRS[p][1]];
            squares += (p < 3 ? 1 : 2) * c[at + p] * c[at + p];
        }
        row.power(vertical, floor);
        row.power(total - vertical, floor);
        row.add(2 * squares / ((total + floor) * (total + floor)));
    }

    private static void shares(double[] c, int at, double floor, Row row) {
        double total = c[at] + c[at + 1] + c[at + 2] + 3 * floor;
        for (int axis = 0; axis < 3; axis++) {
            row.add(2 * Math.sqrt((c[at + axis] + floor) / total));
        }
    }

    private static void correlations(double[] c, int at, double floor, Row row) {
        for (int p = 3; p < 6; p++) {
            row.add(c[at + p] / Math.sqrt((c[at + PAIRS[p][0]] + floor) * (c[at + PAIRS[p][1]] + floor)));
        }
    }

    private static double length(double[] v) {
        return Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]) + 1e-6;
    }

    private static double distance(double[] a, double[] b) {
        return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]));
    }
}
