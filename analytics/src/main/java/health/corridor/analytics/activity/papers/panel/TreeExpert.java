package health.corridor.analytics.activity.papers.panel;

import health.corridor.analytics.activity.papers.fit.Confidence;
import health.corridor.analytics.activity.papers.fit.Guess;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Row;
import health.corridor.analytics.activity.papers.fit.Tree;
import health.corridor.analytics.activity.papers.fit.TreeGrower;
import health.corridor.analytics.activity.papers.fit.Trial;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.UnaryOperator;

/** An information-gain tree, pruned as far as does best on people that it did not learn from. */
public record TreeExpert(Tree tree, Confidence confidence) implements PlainModel.Rated {
    /** The fewest training rows that a question may be put to. */
    private static final List<Integer> PRUNINGS = List.of(4, 16, 64, 256);

    /** An expert, and how trees pruned like it did on rows that they had not learned from. */
    public record Tried(TreeExpert expert, Trial trial) {}

    /**
     * Grows and prunes a tree.
     *
     * @param prepare thins or balances the rows that a tree learns from, and never sees those that it is tested on
     */
    public static Tried train(List<Row> rows, UnaryOperator<List<Row>> prepare, Progress progress) {
        List<Trial> trials = Trial.of(
                rows,
                PRUNINGS.size(),
                Integer.MAX_VALUE,
                (training, step) -> PRUNINGS.stream()
                        .map(TreeGrower.grow(prepare.apply(training), step)::pruned)
                        .toList(),
                progress.between(0, 0.65));
        int best = Trial.best(trials);
        Tree tree =
                TreeGrower.grow(prepare.apply(rows), progress.between(0.65, 1)).pruned(PRUNINGS.get(best));
        return new Tried(new TreeExpert(tree, trials.get(best).confidence()), trials.get(best));
    }

    @Override
    public Guess classify(float[] row) {
        return tree.classify(row);
    }

    @Override
    public String describe() {
        return "a tree of " + (tree.nodes().size() + 1) / 2 + " leaves";
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        tree.write(out);
        confidence.write(out);
    }

    /** Reads what {@link #write} wrote. */
    public static TreeExpert read(ByteBuffer in, int width, int classes) {
        return new TreeExpert(Tree.read(in, width, classes), Confidence.read(in));
    }
}
