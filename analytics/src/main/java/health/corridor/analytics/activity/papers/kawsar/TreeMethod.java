package health.corridor.analytics.activity.papers.kawsar;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.papers.fit.Numbers;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Row;
import health.corridor.analytics.activity.papers.fit.Rows;
import health.corridor.analytics.activity.papers.panel.Examples;
import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.activity.papers.panel.Paper;
import health.corridor.analytics.activity.papers.panel.PlainModel;
import health.corridor.analytics.activity.papers.panel.TreeExpert;
import health.corridor.analytics.activity.papers.window.Series;
import health.corridor.analytics.activity.papers.window.Windowing;
import health.corridor.analytics.signal.Channel;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * {@code tree}: an information-gain tree on the mean, deviation, median, mode and sum of each column and of the
 * magnitude, over 60 samples at 37 Hz.
 *
 * <p>Kawsar 2015, <i>Computational Approaches for Remote Monitoring of Symptoms and Activities</i>, Marquette
 * University; Kawsar, Ahamed and Love 2014, ICOST. Departures are listed in docs/methods.md.
 */
public final class TreeMethod extends Paper {
    static final Channel[] CHANNELS = {Channel.ACCELERATION, Channel.ROTATION, Channel.PRESSURE};

    private static final Windowing WINDOWING = windowing(TreeMethod::features);
    private static final int MODE_BINS = 10;
    private static final int MOST_ROWS = 40_000;
    private static final int MOST_SPARE_ROWS = 5_000;

    /** The method. */
    public TreeMethod() {
        super("tree", WINDOWING, CHANNELS);
    }

    /** Kawsar's windows, with these features of each column and of the magnitude. */
    static Windowing windowing(UnaryOperator<float[]> features) {
        return new Windowing(60, 37, 1, columns -> Series.each(Series.withMagnitude(columns), features));
    }

    static float[] features(float[] values) {
        float[] sorted = values.clone();
        Arrays.sort(sorted);
        float mean = Series.mean(values);
        float median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        return new float[] {mean, Series.deviation(values), median, mode(sorted), mean * values.length};
    }

    /** Resampled values seldom repeat, so this is the median of the fullest of ten equal bins. */
    private static float mode(float[] sorted) {
        double range = sorted[sorted.length - 1] - sorted[0];
        double[] counts = new double[MODE_BINS];
        for (float value : sorted) {
            counts[range == 0 ? 0 : Math.min(MODE_BINS - 1, (int) ((value - sorted[0]) / range * MODE_BINS))]++;
        }
        int fullest = Numbers.largest(counts);
        return sorted[(int) (Arrays.stream(counts, 0, fullest).sum() + counts[fullest] / 2)];
    }

    static TreeExpert.Tried train(List<Row> rows, boolean spare, Progress progress) {
        return TreeExpert.train(rows, training -> Rows.spread(training, spare ? MOST_SPARE_ROWS : MOST_ROWS), progress);
    }

    static Panel<TreeExpert> panel(Examples examples, Progress progress) {
        return Panel.train(
                examples,
                examples.kits(),
                (rows, spare, step) -> train(rows, spare, step).expert(),
                progress);
    }

    @Override
    protected Learned learn(Examples examples, long seed, Progress progress) {
        return new PlainModel<>(WINDOWING, panel(examples, progress));
    }

    @Override
    public Learned read(String track, ByteBuffer in) {
        return new PlainModel<>(WINDOWING, Panel.read(in, WINDOWING, TreeExpert::read));
    }
}
