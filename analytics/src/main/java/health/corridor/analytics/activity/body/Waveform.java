package health.corridor.analytics.activity.body;


import java.util.Arrays;

/**
 * The shape of the last four seconds, which tells stairs from level ground: how lopsided each swing is, and how the
 * axes lead and follow each other. Only products that keep their sign when a level axis is turned round are used.
 */
final class Waveform {
    private static final int N = Levelled.LENGTH;

    /** Series that change sign together: along with rotation across, and across with rotation along. */
    private static final int[][] PARTNERS = {{1, 5}, {2, 4}};

    private final float[][] units = new float[Window.AXES][N];
    private final float[][] slopes = new float[Window.AXES][N];
    private final float[] height = new float[N];
    private final float[] speed = new float[N];
    private final float[] product = new float[N];
    private int count;

    void describe(Levelled levelled, Row row) {
        count = N - levelled.from;
        for (int axis = 0; axis < Window.AXES; axis++) {
            double floor = axis < 3 ? Row.FORCE_FLOOR : Row.SPIN_FLOOR;
            float[] series = levelled.series[axis];
            row.power(standardise(series, floor, units[axis]), floor);
            float[] slope = slopes[axis];
            Arrays.fill(slope, 0);
            for (int i = levelled.from + 1; i < N - 1; i++) {
                slope[i] = series[i + 1] - series[i - 1];
            }
            row.power(standardise(slope, floor, slope), floor);
        }
        integrate(units[0], speed);
        integrate(speed, height);
        extremes(units[0], row);
        for (int axis = 0; axis < Window.AXES; axis++) {
            withVertical(units[axis], units[axis], row);
            row.add(Numbers.log2(1 + Numbers.dot(product, product, 0, N) / count));
            withVertical(slopes[axis], slopes[axis], row);
        }
        for (int[] pair : PARTNERS) {
            float[] force = units[pair[0]];
            float[] spin = units[pair[1]];
            row.add(mean(force, spin));
            row.add(mean(force, slopes[pair[1]]));
            withVertical(force, spin, row);
            withVertical(force, slopes[pair[1]], row);
            double[] skews = {skew(force), skew(spin), skew(slopes[pair[1]]), mean(force, units[0]), mean(force, slopes[0]),
                    mean(spin, units[0]), mean(spin, slopes[0])};
            
            for (int i = 0; i < skews.length; i++) {
                row.add(Math.abs(skews[i]));
            }
            for (int i = 1; i < skews.length; i++) {
                row.add(Numbers.squash(skews[i] * skews[i - 1], 0.1));
                if (i > 1) {
                    row.add(Numbers.squash(skews[i] * skews[i - 2], 0.1));
                }
            }
        }
    }

    /** How a product of two series follows the vertical acceleration, its slope, and the vertical speed. */
    private void withVertical(float[] a, float[] b, Row row) {
        multiply(a, b);
        row.add(Numbers.squash(mean(product, units[0]), 1));
        row.add(Numbers.squash(mean(product, slopes[0]), 1));
        row.add(Numbers.squash(mean(product, speed), 1));
    }

    private double skew(float[] series) {
        multiply(series, series);
        return Numbers.squash(mean(product, series), 1);
    }

    private void multiply(float[] a, float[] b) {
        for (int i = 0; i < N; i++) {
            product[i] = a[i] * b[i];
        }
    }

    private double mean(float[] a, float[] b) {
        return Numbers.dot(a, b, 0, N) / count;
    }

    private void extremes(float[] series, Row row) {
        float low = 0;
        float high = 0;
        float above = 0;
        for (float value : series) {
            low = Math.min(low, value);
            high = Math.max(high, value);
            above += Math.max(-1, Math.min(1, 4 * value));
        }
        row.add(Numbers.squash(low, 2));
        row.add(Numbers.squash(high, 2));
        row.add(above / count);
    }

    /** A running sum that forgets within half a second, so that it does not drift. */
    private void integrate(float[] series, float[] result) {
        float sum = 0;
        for (int i = 0; i < N; i++) {
            sum = 0.9f * sum + series[i];
            result[i] = sum;
        }
        standardise(result, 1e-3, result);
    }

    /** Scales a series to a mean square of about one, and gives the mean square that it had. */
    private double standardise(float[] series, double floor, float[] result) {
        double square = mean(series, series);
        float scale = (float) (1 / Math.sqrt(square + 10 * floor));
        for (int i = 0; i < N; i++) {
            result[i] = scale * series[i];
        }
        return square;
    }
}
