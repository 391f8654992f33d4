package health.corridor.analytics.activity.papers.fit;

import health.corridor.analytics.activity.method.Bytes;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;

/**
 * Support vector machines with a Gaussian kernel, one for each pair of classes, laid out as LIBSVM lays them out.
 *
 * @param labels the classes
 * @param ends for each class, where its support vectors end
 * @param weights the vectors' weights against each of the other classes in turn
 * @param offsets one for each pair of classes
 */
public record Svm(
        Scale scale, float gamma, int[] labels, int[] ends, Points vectors, float[][] weights, float[] offsets)
        implements Classifier {
    /** The class that wins most of its pairs, scored by its margin over the closest rival. */
    @Override
    public Guess classify(float[] row) {
        double[][] margins = margins(row);
        Guess best = new Guess(labels[0], 0);
        int mostWins = -1;
        for (int a = 0; a < labels.length; a++) {
            int wins = 0;
            double closest = Double.POSITIVE_INFINITY;
            for (int b = 0; b < labels.length; b++) {
                wins += margins[a][b] > 0 ? 1 : 0;
                closest = a == b ? closest : Math.min(closest, margins[a][b]);
            }
            if (wins > mostWins || (wins == mostWins && closest > best.score())) {
                mostWins = wins;
                best = new Guess(labels[a], closest);
            }
        }
        return best;
    }

    /** How far the row lies on one class's side of its border with another, both by their place in the labels. */
    public double[][] margins(float[] row) {
        float[] kernel = vectors.distances(scale.apply(row), vectors.count());
        for (int v = 0; v < kernel.length; v++) {
            kernel[v] = Decay.of(gamma * kernel[v]);
        }
        double[][] margins = new double[labels.length][labels.length];
        int pair = 0;
        for (int a = 0; a < labels.length; a++) {
            for (int b = a + 1; b < labels.length; b++) {
                margins[a][b] = pull(a, weights[b - 1], kernel) + pull(b, weights[a], kernel) - offsets[pair++];
                margins[b][a] = -margins[a][b];
            }
        }
        return margins;
    }

    private double pull(int ofClass, float[] against, float[] kernel) {
        double sum = 0;
        for (int v = ofClass == 0 ? 0 : ends[ofClass - 1]; v < ends[ofClass]; v++) {
            sum += against[v] * kernel[v];
        }
        return sum;
    }

    /** Words for a model's card. */
    public String describe() {
        return String.format(Locale.ROOT, "an SVM with gamma %.2g and %d support vectors", gamma, vectors.count());
    }

    /** Writes the numbers. */
    public void write(DataOutputStream out) throws IOException {
        scale.write(out);
        out.writeFloat(gamma);
        out.writeInt(labels.length);
        for (int i = 0; i < labels.length; i++) {
            out.writeInt(labels[i]);
            out.writeInt(ends[i]);
        }
        Numbers.writeTable(out, vectors.columns());
        Numbers.writeTable(out, weights);
        Bytes.writeFloats(out, offsets);
    }

    /** Reads machines for rows of this width and so many classes. */
    public static Svm read(ByteBuffer in, int width, int classes) {
        Scale scale = Scale.read(in, width);
        float gamma = in.getFloat();
        int count = Numbers.below(in, classes + 1);
        Bytes.require(gamma > 0 && Float.isFinite(gamma) && count > 1);
        int[] labels = new int[count];
        int[] ends = new int[count];
        for (int i = 0; i < count; i++) {
            labels[i] = Numbers.below(in, classes);
            ends[i] = Bytes.count(in);
            Bytes.require(i == 0 || (labels[i] > labels[i - 1] && ends[i] >= ends[i - 1]));
        }
        Points vectors = new Points(ends[count - 1], Numbers.table(in, width, ends[count - 1]));
        float[][] weights = Numbers.table(in, count - 1, vectors.count());
        return new Svm(scale, gamma, labels, ends, vectors, weights, Numbers.floats(in, count * (count - 1) / 2));
    }
}
