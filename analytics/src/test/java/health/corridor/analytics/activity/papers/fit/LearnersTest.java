package health.corridor.analytics.activity.papers.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.junit.jupiter.api.Test;

class LearnersTest {
    private static final Progress QUIET = Progress.of(share -> {});

    private static Row row(int label, float... values) {
        return new Row(values, label, 0, 0);
    }

    @Test
    void aTreeAsksWhatGainsMostInformation() {
        // Both features misplace 2 rows of 8. The first gains 0.19 bit, and the second, with one pure side, 0.31.
        List<Row> rows = List.of(
                row(0, 0, -3),
                row(0, 0, -3),
                row(0, 0, -1),
                row(0, 1, -1),
                row(1, 0, -1),
                row(1, 1, -1),
                row(1, 1, -1),
                row(1, 1, -1));

        Tree tree = TreeGrower.grow(rows, QUIET);

        assertThat(tree.nodes().get(0).feature()).isEqualTo(1);
        assertThat(tree.nodes().get(0).threshold()).isEqualTo(-2);
        assertThat(tree.nodes()).hasSize(5);
        assertThat(tree.pruned(7).nodes()).hasSize(3);
        Guess guess = tree.pruned(7).classify(new float[] {0, 0});
        assertThat(guess.label()).isEqualTo(1);
        assertThat(guess.score()).isCloseTo(Math.log(5.0 / 3), within(1e-9));
    }

    @Test
    void smoteFillsASmallClassBetweenNearNeighbours() {
        List<Row> rows = new ArrayList<>(Collections.nCopies(100, row(0, 500, 0)));
        for (int i = 0; i < 6; i++) {
            rows.addAll(List.of(row(1, i, 2 * i), row(1, 1000 + i, 2000 + 2 * i)));
        }
        rows.add(row(2, 7, 7));

        SortedMap<Integer, List<Row>> balanced = Rows.byLabel(Smote.balanced(rows, 1));

        assertThat(balanced.values()).allMatch(ofClass -> ofClass.size() == 100);
        assertThat(balanced.get(1))
                .allMatch(row -> row.values()[1] == 2 * row.values()[0] && row.values()[0] % 1000 <= 5)
                .filteredOn(row -> row.values()[0] % 1 != 0)
                .hasSize(88);
        assertThat(balanced.get(2)).allMatch(row -> row.values()[0] == 7);
    }

    @Test
    void marginsAreThoseOfLibsvmWithItsOwnKernel() {
        Random random = new Random(1);
        List<Row> rows = IntStream.range(0, 90)
                .mapToObj(i ->
                        row(i / 30, (float) (i / 30 + random.nextGaussian()), (float) (50 * random.nextGaussian())))
                .toList();
        Svm ours = new SvmSetting(1, 2).fit(rows, QUIET);
        svm_problem problem = new svm_problem();
        problem.l = rows.size();
        problem.y = rows.stream().mapToDouble(Row::label).toArray();
        problem.x = rows.stream()
                .map(row -> nodes(ours.scale().apply(row.values())))
                .toArray(svm_node[][]::new);
        svm_parameter parameter = new svm_parameter();
        parameter.kernel_type = svm_parameter.RBF;
        parameter.gamma = 0.5;
        parameter.C = 2;
        parameter.eps = 1e-3;
        svm_model theirs = svm.svm_train(problem, parameter);

        for (int i = 0; i < rows.size(); i++) {
            double[] expected = new double[3];
            svm.svm_predict_values(theirs, problem.x[i], expected);
            double[][] margins = ours.margins(rows.get(i).values());
            assertThat(new double[] {margins[0][1], margins[0][2], margins[1][2]})
                    .containsExactly(expected, within(0.01));
        }
    }

    private static svm_node[] nodes(float[] values) {
        svm_node[] nodes = new svm_node[values.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = new svm_node();
            nodes[i].index = i + 1;
            nodes[i].value = values[i];
        }
        return nodes;
    }

    @Test
    void aMixtureFindsTheGaussiansThatMadeItsPoints() {
        var slanted = new MultivariateNormalDistribution(new double[] {0, 0}, new double[][] {{2, 1.2}, {1.2, 1}});
        var round = new MultivariateNormalDistribution(new double[] {4, -3}, new double[][] {{0.5, 0}, {0, 0.5}});
        slanted.reseedRandomGenerator(1);
        round.reseedRandomGenerator(2);
        List<float[]> points = IntStream.range(0, 3000)
                .mapToObj(i -> Numbers.narrowed((i % 4 == 0 ? round : slanted).sample()))
                .toList();

        Mixture mixture = MixtureFitter.fit(Points.of(points, 2).columns(), 2, 60, 1);

        for (double[] at : new double[][] {{0, 0}, {1, 1}, {4, -3}}) {
            assertThat(mixture.logLikelihood(new float[][] {{(float) at[0]}, {(float) at[1]}}))
                    .isCloseTo(Math.log(0.75 * slanted.density(at) + 0.25 * round.density(at)), within(0.1));
        }
    }

    @Test
    void aMixtureFitsASignalThatNeverChanges() {
        float[][] clipped = {{19.6f, 19.6f, 19.6f}, {19.6f, 19.6f, 19.6f}};

        assertThat(MixtureFitter.fit(clipped, 5, 60, 1).logLikelihood(clipped))
                .isFinite()
                .isPositive();
    }

    @Test
    void confidenceIsTheShareOfRightAnswers() {
        Confidence confidence = Confidence.fit(IntStream.range(0, 2000)
                .mapToObj(i -> new Confidence.Outcome(i < 1000 ? 1 : 5, i % 10 < (i < 1000 ? 3 : 9)))
                .toList());

        assertThat(confidence.of(1)).isCloseTo(0.3, within(0.01));
        assertThat(confidence.of(5)).isCloseTo(0.9, within(0.01));
        assertThat(Confidence.fit(List.of()).of(9)).isEqualTo(0.5);
    }

    @Test
    void innerSplitsShareNoPerson() {
        List<Split> splits = Split.of(IntStream.range(0, 70)
                .mapToObj(i -> new Row(new float[1], i % 2, i % 7, i))
                .toList());

        assertThat(splits)
                .hasSize(3)
                .allSatisfy(split -> assertThat(split.test().stream().map(Row::person))
                        .doesNotContainAnyElementsOf(
                                split.training().stream().map(Row::person).toList()));
        assertThat(splits.stream().flatMap(split -> split.test().stream())).hasSize(70);
    }
}
