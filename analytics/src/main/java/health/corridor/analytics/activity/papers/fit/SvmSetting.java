package health.corridor.analytics.activity.papers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The two free parameters of an SVM.
 *
 * @param sharpness the kernel's gamma times the number of features
 * @param cost what a row on the wrong side costs, usually called C
 */
public record SvmSetting(double sharpness, double cost) {
    /** LIBSVM's defaults come first, and so win a tie. */
    private static final double[] SHARPNESSES = {1, 0.25, 4};

    private static final double[] COSTS = {1, 8, 64};

    /** The setting that a search chose, and how it did. */
    public record Choice(SvmSetting setting, Trial trial) {}

    /**
     * Searches a grid of settings.
     *
     * @param prepare thins or balances the training side of a split, and sorts it by class
     */
    public static Choice search(List<Row> rows, UnaryOperator<List<Row>> prepare, int mostTested, Progress progress) {
        List<Trial> trials = Trial.of(
                rows,
                SHARPNESSES.length * COSTS.length,
                mostTested,
                (training, step) -> fitAll(prepare.apply(training), step),
                progress);
        int best = Trial.best(trials);
        return new Choice(
                new SvmSetting(SHARPNESSES[best / COSTS.length], COSTS[best % COSTS.length]), trials.get(best));
    }

    private static List<Svm> fitAll(List<Row> rows, Progress progress) {
        List<Svm> all = new ArrayList<>();
        for (int i = 0; i < SHARPNESSES.length; i++) {
            SvmSolver solver = new SvmSolver(rows, SHARPNESSES[i], progress.step(i, SHARPNESSES.length));
            Arrays.stream(COSTS).mapToObj(solver::solve).forEach(all::add);
        }
        return all;
    }

    /** Fits rows that are sorted by class. Time and memory grow by the square of their number. */
    public Svm fit(List<Row> rows, Progress progress) {
        SvmSolver solver = new SvmSolver(rows, sharpness, progress.between(0, 0.6));
        progress.between(0.6, 1);
        return solver.solve(cost);
    }
}
