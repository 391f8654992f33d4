package health.corridor.analytics.activity.papers.mahmood;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.panel.Examples;
import health.corridor.analytics.activity.papers.panel.Expert;
import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.activity.papers.panel.Paper;
import health.corridor.analytics.activity.papers.panel.PlainModel;
import health.corridor.analytics.activity.papers.panel.TreeExpert;
import java.nio.ByteBuffer;

/**
 * {@code svm-tree}: the decision tree that Mahmood compared with his SVM, on the same features and balanced by SMOTE in
 * the same way.
 *
 * <p>Mahmood 2023, <i>A Package of Smartphone and Sensor-Based Objective Measurement Tools for Physical and Social
 * Exertional Activities</i>, Marquette University. Departures are listed in docs/methods.md.
 */
public final class SvmTreeMethod extends Paper {
    private static final int MOST_ROWS = 16_000;
    private static final int MOST_SPARE_ROWS = 4_000;

    /** The method. */
    public SvmTreeMethod() {
        super("svm-tree", Mahmood.WINDOWING, Mahmood.CHANNELS);
    }

    @Override
    protected Learned learn(Examples examples, long seed, Progress progress) {
        Expert.Teacher<TreeExpert> teacher = (rows, spare, step) -> TreeExpert.train(
                        rows, Mahmood.balancing(spare ? MOST_SPARE_ROWS : MOST_ROWS, seed), step)
                .expert();
        return new PlainModel<>(Mahmood.WINDOWING, Panel.train(examples, examples.kits(), teacher, progress));
    }

    @Override
    public Learned read(String track, ByteBuffer in) {
        return new PlainModel<>(Mahmood.WINDOWING, Panel.read(in, Mahmood.WINDOWING, TreeExpert::read));
    }
}
