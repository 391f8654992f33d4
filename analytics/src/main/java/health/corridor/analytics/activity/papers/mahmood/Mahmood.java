package health.corridor.analytics.activity.papers.mahmood;

import health.corridor.analytics.activity.papers.fit.Row;
import health.corridor.analytics.activity.papers.fit.Rows;
import health.corridor.analytics.activity.papers.fit.Smote;
import health.corridor.analytics.activity.papers.window.Series;
import health.corridor.analytics.activity.papers.window.Spectrum;
import health.corridor.analytics.activity.papers.window.Windowing;
import health.corridor.analytics.signal.Channel;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What {@code svm} and {@code svm-tree} share: windows of 2 s at 20 Hz that overlap by half, and for each column the
 * mean, deviation and mean absolute difference from the mean, of its values and of their Fourier amplitudes.
 */
final class Mahmood {
    private static final int SAMPLES = 40;
    private static final Spectrum SPECTRUM = new Spectrum(SAMPLES);

    static final Windowing WINDOWING =
            new Windowing(SAMPLES, 20, 1, columns -> Series.each(columns, Mahmood::features));
    static final Channel[] CHANNELS = {Channel.ACCELERATION, Channel.ROTATION, Channel.PRESSURE, Channel.ORIENTATION};

    private Mahmood() {}

    static float[] features(float[] values) {
        return Series.join(statistics(values), statistics(SPECTRUM.of(values)));
    }

    private static float[] statistics(float[] values) {
        float mean = Series.mean(values);
        double differences = 0;
        for (float value : values) {
            differences += Math.abs(value - mean);
        }
        return new float[] {mean, Series.deviation(values), (float) (differences / values.length)};
    }

    /** Makes about so many rows at most, with all classes equal: large ones are thinned, and SMOTE fills small ones. */
    static UnaryOperator<List<Row>> balancing(int most, long seed) {
        return rows -> Smote.balanced(Rows.capped(rows, most), seed);
    }
}
