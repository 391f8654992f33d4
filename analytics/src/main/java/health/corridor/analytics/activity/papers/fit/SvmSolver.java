package health.corridor.analytics.activity.papers.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;

/**
 * Has LIBSVM (Chang and Lin 2011) fit machines to one set of rows.
 *
 * <p>The kernel is worked out here, since LIBSVM's own uses {@link Math#exp}, whose last bit depends on the machine.
 * Its probability estimates are not used either: they draw from one random generator that all threads share.
 */
final class SvmSolver {
    /** LIBSVM wants an object for each value of the kernel. Rounded to 16 bits, the values can share these. */
    private static final svm_node[] LEVELS = IntStream.rangeClosed(0, 1 << 16)
            .mapToObj(i -> node(i / (double) (1 << 16)))
            .toArray(svm_node[]::new);

    private static final int CACHE_MB = 32;
    private static final double TOLERANCE = 1e-3;

    static {
        svm.svm_set_print_string_function(text -> {});
    }

    private final Scale scale;
    private final float gamma;
    private final float[][] scaled;
    private final svm_problem problem = new svm_problem();

    /**
     * Scales the rows and works out their kernel.
     *
     * @param rows sorted by class
     * @param sharpness the kernel's gamma times the number of features
     */
    SvmSolver(List<Row> rows, double sharpness, Progress progress) {
        Scale own = Scale.of(rows);
        scale = own;
        scaled = rows.stream().map(row -> own.apply(row.values())).toArray(float[][]::new);
        gamma = (float) (sharpness / scaled[0].length);
        problem.l = scaled.length;
        problem.y = rows.stream().mapToDouble(Row::label).toArray();
        problem.x = new svm_node[problem.l][problem.l + 1];
        Points points = Points.of(Arrays.asList(scaled), scaled[0].length);
        for (int a = 0; a < problem.l; a++) {
            if (a % 128 == 0) {
                progress.step(a, problem.l);
            }
            problem.x[a][0] = node(a + 1);
            float[] distances = points.distances(scaled[a], a + 1);
            for (int b = 0; b <= a; b++) {
                svm_node level = LEVELS[(int) (Decay.of(gamma * distances[b]) * (LEVELS.length - 1) + 0.5)];
                problem.x[a][b + 1] = level;
                problem.x[b][a + 1] = level;
            }
        }
    }

    /** Fits with this cost of a row on the wrong side. */
    Svm solve(double cost) {
        svm_parameter parameter = new svm_parameter();
        parameter.svm_type = svm_parameter.C_SVC;
        parameter.kernel_type = svm_parameter.PRECOMPUTED;
        parameter.C = cost;
        parameter.eps = TOLERANCE;
        parameter.cache_size = CACHE_MB;
        svm_model model = svm.svm_train(problem, parameter);
        int[] ends = model.nSV.clone();
        for (int i = 1; i < ends.length; i++) {
            ends[i] += ends[i - 1];
        }
        return new Svm(
                scale,
                gamma,
                model.label,
                ends,
                Points.of(
                        Arrays.stream(model.sv_indices)
                                .mapToObj(index -> scaled[index - 1])
                                .toList(),
                        scaled[0].length),
                Arrays.stream(model.sv_coef).map(Numbers::narrowed).toArray(float[][]::new),
                Numbers.narrowed(model.rho));
    }

    private static svm_node node(double value) {
        svm_node node = new svm_node();
        node.value = value;
        return node;
    }
}
