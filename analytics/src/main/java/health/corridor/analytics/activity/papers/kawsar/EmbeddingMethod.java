package health.corridor.analytics.activity.papers.kawsar;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.panel.Examples;
import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.activity.papers.panel.Paper;
import health.corridor.analytics.activity.papers.window.Series;
import health.corridor.analytics.activity.papers.window.Windowing;
import health.corridor.analytics.signal.Channel;
import java.nio.ByteBuffer;
import java.util.Comparator;

/**
 * {@code embedding}: one axis of acceleration becomes vectors of delayed values, each activity is a mixture of five
 * Gaussians among them, and the highest log-likelihood over 150 samples wins.
 *
 * <p>Kawsar 2015, <i>Computational Approaches for Remote Monitoring of Symptoms and Activities</i>, Marquette
 * University. Departures are listed in docs/methods.md.
 */
public final class EmbeddingMethod extends Paper {
    /** The rate to which signals are resampled, and at which lags are counted. */
    public static final double RATE_HZ = 37;

    static final Windowing WINDOWING = new Windowing(Embedding.SAMPLES, RATE_HZ, 1, Series::join);

    /** Training holds whole windows, and would gain no new vector from more overlap. */
    static final Windowing LESSONS = new Windowing(Embedding.SAMPLES, RATE_HZ, 2, Series::join);

    /** The method. */
    public EmbeddingMethod() {
        super("embedding", LESSONS, Channel.ACCELERATION);
    }

    @Override
    protected Learned learn(Examples examples, long seed, Progress progress) {
        return new EmbeddingModel(Panel.train(
                        examples, examples.singles(), new EmbeddingSearch(examples, seed), progress)
                .preferring(Comparator.comparingDouble(EmbeddingExpert::macroF1).reversed()));
    }

    @Override
    public Learned read(String track, ByteBuffer in) {
        return new EmbeddingModel(Panel.read(in, WINDOWING, EmbeddingExpert::read));
    }
}
