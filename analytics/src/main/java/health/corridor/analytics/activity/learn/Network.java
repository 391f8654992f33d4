package health.corridor.analytics.activity.learn;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * A multilayer perceptron with rectified hidden layers and several softmax heads over the same classes. It is not
 * changed once trained, and may be shared between threads.
 */
public final class Network implements Scorer {
    private static final int MOST_LAYERS = 8;
    private static final int MOST_UNITS = 4096;

    /** For each layer a row of weights for each input, and then a row of biases. */
    private final float[][][] layers;

    private final int classes;

    Network(float[][][] layers, int classes) {
        this.layers = layers;
        this.classes = classes;
    }

    /** The length of a feature vector. */
    public int inputs() {
        return layers[0].length - 1;
    }

    /** The number of probabilities that {@link #predict} gives: heads times classes. */
    public int outputs() {
        return layers[layers.length - 1][0].length;
    }

    /** The classes of each head. */
    public int classes() {
        return classes;
    }

    /** Whether it takes so many features and has so many heads. */
    public boolean fits(int features, int heads) {
        return inputs() == features && outputs() == heads * classes;
    }

    @Override
    public Network network() {
        return this;
    }

    /** The first layer before it is rectified: the features in directions that matter for the classes. */
    float[] project(float[] features) {
        float[] values = new float[layers[0][0].length];
        apply(layers[0], features, values, false);
        return values;
    }

    @Override
    public float[] predict(float[] features) {
        float[] values = features;
        for (int l = 0; l < layers.length; l++) {
            float[] next = new float[layers[l][0].length];
            apply(layers[l], values, next, l < layers.length - 1);
            values = next;
        }
        softmax(values, classes);
        return values;
    }

    static void apply(float[][] layer, float[] input, float[] output, boolean rectify) {
        System.arraycopy(layer[input.length], 0, output, 0, output.length);
        Rows.addWeighted(output, input, layer);
        if (rectify) {
            for (int i = 0; i < output.length; i++) {
                output[i] = Math.max(0, output[i]);
            }
        }
    }

    static void softmax(float[] scores, int classes) {
        for (int from = 0; from < scores.length; from += classes) {
            float highest = scores[from];
            for (int i = from; i < from + classes; i++) {
                highest = Math.max(highest, scores[i]);
            }
            float sum = 0;
            for (int i = from; i < from + classes; i++) {
                scores[i] = exp(scores[i] - highest);
                sum += scores[i];
            }
            for (int i = from; i < from + classes; i++) {
                scores[i] /= sum;
            }
        }
    }

    /** (1 + x/1024)^1024 for x up to 0. {@code Math.exp} may differ between machines, and StrictMath's is slow. */
    private static float exp(float x) {
        double power = 1 + Math.max(x, -30) / 1024.0;
        for (int i = 0; i < 10; i++) {
            power *= power;
        }
        return (float) power;
    }

    /** Writes the number of layers, then for each its rows, its columns and its values row by row. */
    @Override
    public void write(DataOutputStream out) throws IOException {
        out.writeInt(layers.length);
        for (float[][] layer : layers) {
            out.writeInt(layer.length);
            out.writeInt(layer[0].length);
            for (float[] row : layer) {
                for (float weight : row) {
                    out.writeFloat(weight);
                }
            }
        }
    }

    /**
     * Reads what {@link #write} wrote.
     *
     * @throws IllegalArgumentException when the layers do not fit together or a weight is not finite
     * @throws java.nio.BufferUnderflowException when the bytes run out
     */
    public static Network read(ByteBuffer in, int classes) {
        float[][][] layers = new float[size(in, MOST_LAYERS)][][];
        for (int l = 0; l < layers.length; l++) {
            layers[l] = new float[size(in, MOST_UNITS)][];
            int columns = size(in, MOST_UNITS);
            require(l == 0 || layers[l].length == layers[l - 1][0].length + 1);
            for (int row = 0; row < layers[l].length; row++) {
                layers[l][row] = readRow(in, columns);
            }
        }
        return new Network(layers, classes);
    }

    private static float[] readRow(ByteBuffer in, int columns) {
        float[] row = new float[columns];
        for (int i = 0; i < columns; i++) {
            row[i] = in.getFloat();
            require(Float.isFinite(row[i]));
        }
        return row;
    }

    private static int size(ByteBuffer in, int most) {
        int size = in.getInt();
        require(size > 0 && size <= most);
        return size;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("Not a sound network");
        }
    }
}
