package health.corridor.analytics.activity.learn;

/** The one kernel under all of the network's arithmetic. */
public final class Rows {
    private Rows() {}

    /**
     * Adds each row times its weight to a sum. Rows with weight zero are skipped, as half of a rectified layer's are.
     * Taking four at a time in a plain loop lets the JIT use vector instructions without reordering any addition, so
     * every machine gets the same bits.
     */
    public static void addWeighted(float[] sum, float[] weights, float[][] rows) {
        int a = 0;
        int b = 0;
        int c = 0;
        int waiting = 0;
        for (int d = 0; d < weights.length; d++) {
            if (weights[d] == 0) {
                continue;
            }
            if (++waiting == 4) {
                addFour(sum, weights[a], rows[a], weights[b], rows[b], weights[c], rows[c], weights[d], rows[d]);
                waiting = 0;
            }
            a = b;
            b = c;
            c = d;
        }
        if (waiting > 0) {
            float first = waiting > 2 ? weights[a] : 0;
            float second = waiting > 1 ? weights[b] : 0;
            addFour(sum, first, rows[a], second, rows[b], weights[c], rows[c], 0, rows[c]);
        }
    }

    private static void addFour(
            float[] sum, float wa, float[] a, float wb, float[] b, float wc, float[] c, float wd, float[] d) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    /** Writes the first {@code to.length} columns of one matrix as the rows of another. */
    static void transpose(float[][] from, float[][] to) {
        for (int column = 0; column < to.length; column++) {
            float[] target = to[column];
            for (int row = 0; row < target.length; row++) {
                target[row] = from[row][column];
            }
        }
    }
}
