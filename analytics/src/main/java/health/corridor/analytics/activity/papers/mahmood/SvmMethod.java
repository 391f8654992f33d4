package health.corridor.analytics.activity.papers.mahmood;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.papers.fit.Confidence;
import health.corridor.analytics.activity.papers.fit.Guess;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Row;
import health.corridor.analytics.activity.papers.fit.Svm;
import health.corridor.analytics.activity.papers.fit.SvmBudget;
import health.corridor.analytics.activity.papers.fit.SvmSetting;
import health.corridor.analytics.activity.papers.panel.Examples;
import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.activity.papers.panel.Paper;
import health.corridor.analytics.activity.papers.panel.PlainModel;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * {@code svm}: a support vector machine on statistics in time and in frequency, with classes balanced by SMOTE.
 *
 * <p>Mahmood 2023, <i>A Package of Smartphone and Sensor-Based Objective Measurement Tools for Physical and Social
 * Exertional Activities</i>, Marquette University. Departures are listed in docs/methods.md.
 */
public final class SvmMethod extends Paper {
    /** The method. */
    public SvmMethod() {
        super("svm", Mahmood.WINDOWING, Mahmood.CHANNELS);
    }

    @Override
    protected Learned learn(Examples examples, long seed, Progress progress) {
        return new PlainModel<>(
                Mahmood.WINDOWING,
                Panel.train(
                        examples,
                        examples.kits(),
                        (rows, spare, step) -> teach(rows, SvmBudget.of(spare), seed, step),
                        progress));
    }

    private static Machine teach(List<Row> rows, SvmBudget budget, long seed, Progress progress) {
        SvmSetting.Choice choice = SvmSetting.search(
                rows, Mahmood.balancing(budget.searchRows(), seed), budget.testRows(), progress.between(0, 0.5));
        Svm machine =
                choice.setting().fit(Mahmood.balancing(budget.rows(), seed).apply(rows), progress.between(0.5, 1));
        return new Machine(machine, choice.trial().confidence());
    }

    @Override
    public Learned read(String track, ByteBuffer in) {
        return new PlainModel<>(Mahmood.WINDOWING, Panel.read(in, Mahmood.WINDOWING, Machine::read));
    }

    private record Machine(Svm svm, Confidence confidence) implements PlainModel.Rated {
        @Override
        public Guess classify(float[] row) {
            return svm.classify(row);
        }

        @Override
        public String describe() {
            return svm.describe();
        }

        @Override
        public void write(DataOutputStream out) throws IOException {
            svm.write(out);
            confidence.write(out);
        }

        static Machine read(ByteBuffer in, int width, int classes) {
            return new Machine(Svm.read(in, width, classes), Confidence.read(in));
        }
    }
}
