package health.corridor.analytics.activity.body;

import java.util.Arrays;

/**
 * The last four seconds less their mean, in axes that the mounting cannot change: up, and two level axes of which the
 * first lies along the main swing. Those two may both point either way, and a mirror image turns one.
 */
final class Levelled {
    static final int TICKS = 8;
    static final int LENGTH = TICKS * Window.STEP;

    /** Acceleration up, along and across; then rotation about the same. Zero before {@link #from}. */
    final float[][] series = new float[Window.AXES][LENGTH];

    int from;

    private final float[][] centred = new float[Window.AXES][LENGTH];

    void update(Window window) {
        int start = window.from(TICKS);
        from = start - (Window.LENGTH - LENGTH);
        double[] up = new double[3];
        for (int axis = 0; axis < Window.AXES; axis++) {
            Arrays.fill(centred[axis], 0);
            if (axis < window.axes()) {
                float mean = Numbers.centre(window.samples[axis], start, LENGTH - from, centred[axis], from);
                if (axis < 3) {
                    up[axis] = mean + 1e-6;
                }
            }
        }
        normalise(up);
        double[] along = mainSwing(up);
        double[][] axes = {up, along, cross(up, along)};
        for (int axis = 0; axis < Window.AXES; axis++) {
            project(axes[axis % 3], axis / 3 * 3, series[axis]);
        }
    }

    /** The level direction in which acceleration varies most. */
    private double[] mainSwing(double[] up) {
        double[] first = normalise(cross(up, Math.abs(up[0]) < 0.6 ? new double[] {1, 0, 0} : new double[] {0, 1, 0}));
        double[] second = cross(up, first);
        project(first, 0, series[1]);
        project(second, 0, series[2]);
        double half =
                (Numbers.dot(series[1], series[1], 0, LENGTH) - Numbers.dot(series[2], series[2], 0, LENGTH)) / 2.0;
        double shared = Numbers.dot(series[1], series[2], 0, LENGTH);
        double radius = Math.sqrt(half * half + shared * shared) + 1e-12;
        double a = half >= 0 ? half + radius : shared;
        double b = half >= 0 ? shared : radius - half;
        return normalise(
                new double[] {a * first[0] + b * second[0], a * first[1] + b * second[1], a * first[2] + b * second[2]
                });
    }

    private void project(double[] onto, int firstAxis, float[] result) {
        float a = (float) onto[0];
        float b = (float) onto[1];
        float c = (float) onto[2];
        float[] x = centred[firstAxis];
        float[] y = centred[firstAxis + 1];
        float[] z = centred[firstAxis + 2];
        for (int i = 0; i < LENGTH; i++) {
            result[i] = a * x[i] + b * y[i] + c * z[i];
        }
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static double[] normalise(double[] v) {
        double length = Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]) + 1e-30;
        for (int i = 0; i < 3; i++) {
            v[i] /= length;
        }
        return v;
    }
}
