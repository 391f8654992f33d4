package health.corridor.analytics.activity.papers.fit;

import health.corridor.analytics.activity.method.Bytes;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** A mixture of Gaussians with full covariances. */
public final class Mixture {
    private static final double LOG_TWO_PI = FastMath.log(2 * Math.PI);

    private final float[] weights;
    private final float[][] means;
    private final float[][] whiteners;
    private final double[] logPeaks;

    /** @param whiteners for each component, the inverse of its covariance's Cholesky factor: a lower triangle by rows */
    Mixture(float[] weights, float[][] means, float[][] whiteners) {
        this.weights = weights;
        this.means = means;
        this.whiteners = whiteners;
        logPeaks = new double[weights.length];
        for (int c = 0; c < weights.length; c++) {
            logPeaks[c] = FastMath.log(weights[c]);
            for (int i = 0; i < means[c].length; i++) {
                logPeaks[c] += FastMath.log(whiteners[c][i * (i + 3) / 2]) - LOG_TWO_PI / 2;
            }
        }
    }

    /** The sum of the log densities of points, which are given as one array for each dimension. */
    public double logLikelihood(float[][] points) {
        return share(logDensities(points));
    }

    /** For each component, the log of its weighted density at each point. The loops are simple enough to vectorise. */
    float[][] logDensities(float[][] points) {
        int count = points[0].length;
        float[][] logs = new float[weights.length][count];
        float[] whitened = new float[count];
        for (int c = 0; c < weights.length; c++) {
            float[] log = logs[c];
            Arrays.fill(log, (float) logPeaks[c]);
            int at = 0;
            for (int i = 0; i < points.length; i++) {
                Arrays.fill(whitened, 0);
                for (int j = 0; j <= i; j++) {
                    addScaled(whitened, points[j], means[c][j], whiteners[c][at++]);
                }
                for (int p = 0; p < count; p++) {
                    log[p] -= 0.5f * whitened[p] * whitened[p];
                }
            }
        }
        return logs;
    }

    private static void addScaled(float[] sums, float[] values, float mean, float factor) {
        for (int p = 0; p < sums.length; p++) {
            sums[p] += (values[p] - mean) * factor;
        }
    }

    /** Turns log densities, in place, into each component's share of each point, and gives the log-likelihood. */
    static double share(float[][] logs) {
        double likelihood = 0;
        double product = 1;
        for (int p = 0; p < logs[0].length; p++) {
            float most = logs[0][p];
            for (float[] log : logs) {
                most = log[p] > most ? log[p] : most;
            }
            float sum = 0;
            for (float[] log : logs) {
                log[p] = Decay.of(most - log[p]);
                sum += log[p];
            }
            for (float[] log : logs) {
                log[p] /= sum;
            }
            likelihood += most;
            product *= sum;
            if (product > 1e200) {
                likelihood += FastMath.log(product);
                product = 1;
            }
        }
        return likelihood + FastMath.log(product);
    }

    /** Writes the weights, means and whiteners. */
    public void write(DataOutputStream out) throws IOException {
        Bytes.writeFloats(out, weights);
        Numbers.writeTable(out, means);
        Numbers.writeTable(out, whiteners);
    }

    /** Reads a mixture of so many components and dimensions. */
    public static Mixture read(ByteBuffer in, int components, int dimension) {
        Mixture mixture = new Mixture(
                Numbers.shares(in, components),
                Numbers.table(in, components, dimension),
                Numbers.table(in, components, dimension * (dimension + 1) / 2));
        Bytes.require(Arrays.stream(mixture.logPeaks).allMatch(Double::isFinite));
        return mixture;
    }
}
