package health.corridor.analytics.activity.papers.antos;

import health.corridor.analytics.activity.papers.window.Series;
import health.corridor.analytics.activity.papers.window.Spectrum;
import health.corridor.analytics.activity.papers.window.Windowing;
import java.util.Arrays;

/** Clips of 2 s that do not overlap, and the features of their acceleration. */
final class Clips {
    private static final int SAMPLES = 60;
    private static final Spectrum SPECTRUM = new Spectrum(SAMPLES);

    /** Where bands of the spectrum end, in cycles a clip: at 0.5, 1, 2, 3, 5, 8 and 15 Hz. */
    private static final int[] BAND_ENDS = {1, 2, 4, 6, 10, 16, 30};

    static final Windowing WINDOWING = new Windowing(SAMPLES, 30, 2, Clips::features);

    private Clips() {}

    private static float[] features(float[][] axes) {
        float[] products = new float[axes.length];
        for (int a = 0; a < axes.length; a++) {
            products[a] = correlation(axes[a], axes[(a + 1) % axes.length]);
        }
        return Series.join(Series.each(axes, values -> Series.join(statistics(values), bands(values))), products);
    }

    private static float[] statistics(float[] values) {
        float mean = Series.mean(values);
        float deviation = Series.deviation(values);
        float least = values[0];
        float most = values[0];
        float steps = 0;
        float skew = 0;
        float kurtosis = 0;
        for (int i = 0; i < values.length; i++) {
            least = Math.min(least, values[i]);
            most = Math.max(most, values[i]);
            steps += Math.abs(values[i] - values[Math.max(0, i - 1)]) / values.length;
            float z = deviation > 0 ? (values[i] - mean) / deviation : 0;
            skew += z * z * z / values.length;
            kurtosis += z * z * z * z / values.length;
        }
        return new float[] {mean, Math.abs(mean), deviation, skew, kurtosis, least, most, steps};
    }

    private static float[] bands(float[] values) {
        float[] amplitudes = SPECTRUM.of(values);
        float[] bands = new float[BAND_ENDS.length];
        for (int band = 0; band < bands.length; band++) {
            bands[band] =
                    Series.mean(Arrays.copyOfRange(amplitudes, band == 0 ? 0 : BAND_ENDS[band - 1], BAND_ENDS[band]));
        }
        return bands;
    }

    private static float correlation(float[] a, float[] b) {
        double meanA = Series.mean(a);
        double meanB = Series.mean(b);
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - meanA) * (b[i] - meanB);
        }
        double spread = (double) Series.deviation(a) * Series.deviation(b);
        return spread > 0 ? (float) (sum / a.length / spread) : 0;
    }
}
