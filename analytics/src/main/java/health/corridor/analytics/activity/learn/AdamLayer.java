package health.corridor.analytics.activity.learn;

import java.util.Arrays;
import java.util.Random;

/** One layer while it learns, by Adam (Kingma and Ba 2015) with decoupled weight decay (Loshchilov and Hutter 2019). */
final class AdamLayer {
    private static final float KEEP_OF_MEAN = 0.9f;
    private static final float KEEP_OF_SQUARE = 0.99f;

    /** A row for each input, then the biases. */
    final float[][] weights;

    /** For each example of the batch, this layer's output and the loss's slope against it. */
    final float[][] outputs;

    final float[][] slopes;

    private final float[][] means;
    private final float[][] squares;
    private final float[][] inputsByUnit;
    private final float[][] weightsByOutput;
    private final float[] gradient;

    AdamLayer(int inputs, int units, int batch, Random random) {
        weights = new float[inputs + 1][units];
        for (int i = 0; i < inputs; i++) {
            for (int u = 0; u < units; u++) {
                weights[i][u] = (float) ((2 * random.nextDouble() - 1) * Math.sqrt(3.0 / inputs));
            }
        }
        outputs = new float[batch][units];
        slopes = new float[batch][units];
        means = new float[inputs + 1][units];
        squares = new float[inputs + 1][units];
        inputsByUnit = new float[inputs][batch];
        weightsByOutput = new float[units][inputs];
        gradient = new float[units];
    }

    void forward(float[][] inputs, boolean rectify) {
        for (int b = 0; b < inputs.length; b++) {
            Network.apply(weights, inputs[b], outputs[b], rectify);
        }
    }

    /** Passes the slopes down to the rectified layer that feeds this one. */
    void backward(AdamLayer below) {
        Rows.transpose(weights, weightsByOutput);
        for (int b = 0; b < slopes.length; b++) {
            float[] slope = below.slopes[b];
            float[] output = below.outputs[b];
            Arrays.fill(slope, 0);
            Rows.addWeighted(slope, slopes[b], weightsByOutput);
            for (int u = 0; u < slope.length; u++) {
                slope[u] *= Math.min(1, output[u] * Float.MAX_VALUE);
            }
        }
    }

    void learn(float[][] inputs, float rate, float decay) {
        Rows.transpose(inputs, inputsByUnit);
        float[] ones = new float[inputs.length];
        Arrays.fill(ones, 1);
        for (int row = 0; row < weights.length; row++) {
            boolean bias = row == inputsByUnit.length;
            Arrays.fill(gradient, 0);
            Rows.addWeighted(gradient, bias ? ones : inputsByUnit[row], slopes);
            step(weights[row], means[row], squares[row], rate, bias ? 1 : 1 - rate * decay);
        }
    }

    /** The tiny terms keep idle units' averages from becoming subnormal, which is very slow. */
    private void step(float[] row, float[] mean, float[] square, float rate, float keep) {
        float[] slope = gradient;
        for (int u = 0; u < row.length; u++) {
            mean[u] = KEEP_OF_MEAN * mean[u] + (1 - KEEP_OF_MEAN) * slope[u] + 1e-20f;
        }
        for (int u = 0; u < row.length; u++) {
            square[u] = KEEP_OF_SQUARE * square[u] + (1 - KEEP_OF_SQUARE) * slope[u] * slope[u] + 1e-12f;
        }
        for (int u = 0; u < row.length; u++) {
            row[u] = keep * row[u] - rate * mean[u] / (float) Math.sqrt(square[u]);
        }
    }
}
