package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.learn.Rows;
import java.util.Arrays;

/** The rhythm of the last four seconds: power by band, and the strongest frequency. */
final class Spectrum {
    /** Bins are 0.25 Hz apart, from 0.25 to 10 Hz. */
    private static final int BINS = 40;

    private static final int[] BAND_ENDS = {2, 4, 6, 8, 10, 13, 17, 23, 30, 40};

    /** For each sample, its share in each bin's cosine and then sine, under a Hann window. One product beats an FFT here. */
    private static final float[][] BASIS = basis();

    private final float[] parts = new float[2 * BINS];
    private final float[] power = new float[BINS];

    void describe(Levelled levelled, Row row) {
        for (int channel = 0; channel < Window.AXES; channel += 3) {
            double floor = (channel == 0 ? Row.FORCE_FLOOR : Row.SPIN_FLOOR) / 8;
            add(levelled.series[channel]);
            bands(floor, row);
            add(levelled.series[channel + 1]);
            add(levelled.series[channel + 2]);
            bands(floor, row);
        }
    }

    private void add(float[] series) {
        Arrays.fill(parts, 0);
        Rows.addWeighted(parts, series, BASIS);
        for (int bin = 0; bin < BINS; bin++) {
            power[bin] += parts[bin] * parts[bin] + parts[BINS + bin] * parts[BINS + bin];
        }
    }

    private void bands(double floor, Row row) {
        double total = floor;
        double sharp = 1e-30;
        double centre = 0;
        for (int bin = 0; bin < BINS; bin++) {
            total += power[bin];
            double weight = (double) power[bin] * power[bin] * power[bin];
            sharp += weight;
            centre += weight * (bin + 1);
        }
        double level = Numbers.log2(total);
        int bin = 0;
        for (int end : BAND_ENDS) {
            double sum = floor;
            for (; bin < end; bin++) {
                sum += power[bin];
            }
            row.add((Numbers.log2(sum) - level) / 4);
        }
        row.add(Numbers.log2(1 + centre / sharp));
        row.add(Numbers.log2(1e-4 + sharp / (total * total * total)) / 4);
        Arrays.fill(power, 0);
    }

    private static float[][] basis() {
        int length = Levelled.LENGTH;
        double[] cosines = new double[length];
        Arrays.setAll(cosines, i -> StrictMath.cos(2 * Math.PI * i / length));
        float[][] basis = new float[length][2 * BINS];
        for (int i = 0; i < length; i++) {
            double taper = (1 - cosines[i]) / length;
            for (int bin = 0; bin < BINS; bin++) {
                basis[i][bin] = (float) (taper * cosines[i * (bin + 1) % length]);
                basis[i][BINS + bin] = (float) (taper * cosines[(i * (bin + 1) + length / 4) % length]);
            }
        }
        return basis;
    }
}
