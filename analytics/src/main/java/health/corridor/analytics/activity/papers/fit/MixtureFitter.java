package health.corridor.analytics.activity.papers.fit;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Fits a {@link Mixture} by expectation and maximisation (Dempster, Laird and Rubin 1977).
 *
 * <p>Commons Math's fitter throws once a covariance is singular, which a clipped or resting sensor soon makes it. This
 * one adds a little to every variance.
 */
public final class MixtureFitter {
    /** In (m/s²)², about the noise of an accelerometer at rest. */
    private static final double LEAST_VARIANCE = 1e-4;

    /** A further share of each variance, which outweighs rounding however large the values are. */
    private static final double RELATIVE_RIDGE = 1e-6;

    private static final double LEAST_GAIN_A_POINT = 1e-3;
    private static final double LEAST_WEIGHT = 1e-6;

    private MixtureFitter() {}

    /** Fits one point or more, which are given as one array for each dimension. */
    public static Mixture fit(float[][] points, int components, int mostRounds, long seed) {
        Mixture mixture = maximise(points, seeded(points, components, new Random(seed)));
        double likelihood = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < mostRounds; round++) {
            float[][] shares = mixture.logDensities(points);
            double next = Mixture.share(shares);
            if (!(next - likelihood > LEAST_GAIN_A_POINT * points[0].length)) {
                break;
            }
            likelihood = next;
            mixture = maximise(points, shares);
        }
        return mixture;
    }

    /** Gives each point to the nearest of some centres, which are drawn as in k-means++. */
    private static float[][] seeded(float[][] points, int components, Random random) {
        int count = points[0].length;
        int[] owners = new int[count];
        double[] distances = new double[count];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int c = 0; c < components; c++) {
            int centre = c == 0 ? random.nextInt(count) : draw(distances, random);
            for (int p = 0; p < count; p++) {
                double distance = 0;
                for (float[] values : points) {
                    distance += (values[p] - values[centre]) * (values[p] - values[centre]);
                }
                if (distance < distances[p]) {
                    distances[p] = distance;
                    owners[p] = c;
                }
            }
        }
        float[][] shares = new float[components][count];
        for (int p = 0; p < count; p++) {
            shares[owners[p]][p] = 1;
        }
        return shares;
    }

    private static int draw(double[] weights, Random random) {
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        int at = 0;
        while (at < weights.length - 1 && left >= weights[at]) {
            left -= weights[at++];
        }
        return at;
    }

    private static Mixture maximise(float[][] points, float[][] shares) {
        int dimension = points.length;
        float[] weights = new float[shares.length];
        float[][] means = new float[shares.length][dimension];
        float[][] whiteners = new float[shares.length][];
        double[] centred = new double[dimension];
        for (int c = 0; c < shares.length; c++) {
            float[] share = shares[c];
            double total = LEAST_WEIGHT;
            double[] sums = new double[dimension];
            for (int p = 0; p < share.length; p++) {
                total += share[p];
                for (int i = 0; share[p] > 0 && i < dimension; i++) {
                    sums[i] += (double) share[p] * points[i][p];
                }
            }
            weights[c] = (float) Math.min(1, total / share.length);
            for (int i = 0; i < dimension; i++) {
                means[c][i] = (float) (sums[i] / total);
            }
            double[][] covariance = new double[dimension][dimension];
            for (int p = 0; p < share.length; p++) {
                for (int i = 0; share[p] > 0 && i < dimension; i++) {
                    centred[i] = points[i][p] - means[c][i];
                    double weighted = centred[i] * share[p];
                    double[] row = covariance[i];
                    for (int j = 0; j <= i; j++) {
                        row[j] += weighted * centred[j];
                    }
                }
            }
            whiteners[c] = whitener(covariance, total);
        }
        return new Mixture(weights, means, whiteners);
    }

    /** From the lower triangle of the weighted sums of products, and the sum of the weights. */
    private static float[] whitener(double[][] sums, double total) {
        int dimension = sums.length;
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j <= i; j++) {
                sums[i][j] /= total;
                sums[j][i] = sums[i][j];
            }
            sums[i][i] += LEAST_VARIANCE + RELATIVE_RIDGE * sums[i][i];
        }
        var factor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(sums)).getL();
        float[] whitener = new float[dimension * (dimension + 1) / 2];
        for (int j = 0; j < dimension; j++) {
            var column = MatrixUtils.createRealVector(new double[dimension]);
            column.setEntry(j, 1);
            MatrixUtils.solveLowerTriangularSystem(factor, column);
            for (int i = j; i < dimension; i++) {
                whitener[i * (i + 1) / 2 + j] = (float) column.getEntry(i);
            }
        }
        return whitener;
    }
}
