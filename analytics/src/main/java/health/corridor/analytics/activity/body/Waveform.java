package health.corridor.analytics.activity.body;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shape of the last four seconds, which tells stairs from level ground: how lopsided each swing is, and how the
 * axes lead and follow each other. Only products that keep their sign when a level axis is turned round are used.
 *
 * <p>The products are listed in tables and worked through in one loop. Written out, they took the JIT a second.
 */
final class Waveform {
    private static final int N = Levelled.LENGTH;

    // Series 0 to 5 are the levelled axes, 6 to 11 their slopes, and 12 the vertical speed; all of size one.
    private static final int SLOPE = Window.AXES;
    private static final int SPEED = 2 * Window.AXES;

    /** Axes that change sign together: along with rotation across, and across with rotation along. */
    private static final int[][] PARTNERS = {{1, 5}, {2, 4}};

    /** Every square, and then each partner's acceleration times its rotation, and times that rotation's slope. */
    private static final int[][] PRODUCTS = Stream.concat(
                    IntStream.range(0, SPEED).mapToObj(s -> new int[] {s, s}),
                    Stream.of(PARTNERS).flatMap(p -> Stream.of(p, new int[] {p[0], SLOPE + p[1]})))
            .toArray(int[][]::new);

    // What is known of a product: its mean when multiplied by the vertical acceleration, slope and speed, and then:
    private static final int VERTICALS = 3;
    private static final int SKEW = 3;
    private static final int SQUARE = 4;
    private static final int MEAN = 5;

    private final float[][] series = new float[SPEED + 1][N];
    private final double[] powers = new double[SPEED];
    private final float[] product = new float[N];
    private final double[][] moments = new double[PRODUCTS.length][MEAN + 1];
    private final double[][] withVertical = new double[Window.AXES][2];
    private int count;

    void describe(Levelled levelled, Row row) {
        count = N - levelled.from;
        prepare(levelled);
        for (int p = 0; p < PRODUCTS.length; p++) {
            measure(PRODUCTS[p][0], PRODUCTS[p][1], moments[p]);
        }
        for (int axis = 0; axis < Window.AXES; axis++) {
            row.power(powers[axis], floor(axis));
            row.power(powers[SLOPE + axis], floor(axis));
        }
        extremes(series[0], row);
        for (int axis = 0; axis < Window.AXES; axis++) {
            verticals(moments[axis], row);
            row.add(Numbers.log2(1 + moments[axis][SQUARE]));
            verticals(moments[SLOPE + axis], row);
        }
        for (int p = 0; p < PARTNERS.length; p++) {
            partners(PARTNERS[p][0], PARTNERS[p][1], moments[SPEED + 2 * p], moments[SPEED + 2 * p + 1], row);
        }
    }

    private void prepare(Levelled levelled) {
        for (int s = 0; s < SPEED; s++) {
            float[] source = levelled.series[s % Window.AXES];
            if (s >= SLOPE) {
                slope(source, levelled.from, series[s]);
            }
            powers[s] = standardise(s < SLOPE ? source : series[s], floor(s % Window.AXES), series[s]);
        }
        // A running sum that forgets within half a second, so that it does not drift.
        float sum = 0;
        for (int i = 0; i < N; i++) {
            sum = 0.9f * sum + series[0][i];
            series[SPEED][i] = sum;
        }
        standardise(series[SPEED], 1e-3, series[SPEED]);
        for (int i = 0; i < 2 * Window.AXES; i++) {
            withVertical[i / 2][i % 2] = mean(series[i / 2], series[i % 2 * SLOPE]);
        }
    }

    private void measure(int first, int second, double[] result) {
        if (powers[first] == 0 || powers[second] == 0) {
            Arrays.fill(result, 0);
            return;
        }
        float[] a = series[first];
        float[] b = series[second];
        for (int i = 0; i < N; i++) {
            product[i] = a[i] * b[i];
        }
        float[][] others = {series[0], series[SLOPE], series[SPEED], a, product, b};
        for (int k = 0; k < others.length; k++) {
            result[k] = mean(k == MEAN ? a : product, others[k]);
        }
    }

    private void partners(int force, int spin, double[] direct, double[] sloped, Row row) {
        row.add(direct[MEAN]);
        row.add(sloped[MEAN]);
        verticals(direct, row);
        verticals(sloped, row);
        // Each of these changes sign with the partners, so their sizes and their products do not.
        double[] signed = {
            Numbers.squash(moments[force][SKEW], 1),
            Numbers.squash(moments[spin][SKEW], 1),
            Numbers.squash(moments[SLOPE + spin][SKEW], 1),
            withVertical[force][0],
            withVertical[force][1],
            withVertical[spin][0],
            withVertical[spin][1]
        };
        for (double value : signed) {
            row.add(Math.abs(value));
        }
        for (int i = 1; i < signed.length; i++) {
            for (int j = i - 1; j >= Math.max(0, i - 2); j--) {
                row.add(Numbers.squash(signed[i] * signed[j], 0.1));
            }
        }
    }

    private static void verticals(double[] known, Row row) {
        for (int k = 0; k < VERTICALS; k++) {
            row.add(Numbers.squash(known[k], 1));
        }
    }

    private static double floor(int axis) {
        return axis < 3 ? Row.FORCE_FLOOR : Row.SPIN_FLOOR;
    }

    private static void slope(float[] source, int from, float[] result) {
        Arrays.fill(result, 0);
        for (int i = from + 1; i < N - 1; i++) {
            result[i] = source[i + 1] - source[i - 1];
        }
    }

    private double mean(float[] a, float[] b) {
        return Numbers.dot(a, b, 0, N) / count;
    }

    private void extremes(float[] values, Row row) {
        float low = 0;
        float high = 0;
        float above = 0;
        for (float value : values) {
            low = value < low ? value : low;
            high = value > high ? value : high;
            above += value > 0.25f ? 1 : value < -0.25f ? -1 : 4 * value;
        }
        row.add(Numbers.squash(low, 2));
        row.add(Numbers.squash(high, 2));
        row.add(above / count);
    }

    /** Scales a series to a mean square of about one, and gives the mean square that it had. */
    private double standardise(float[] values, double floor, float[] result) {
        double square = mean(values, values);
        float scale = (float) (1 / Math.sqrt(square + 10 * floor));
        for (int i = 0; i < N; i++) {
            result[i] = scale * values[i];
        }
        return square;
    }
}
