package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.learn.Example;
import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.method.Variety;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Knows the features that training saw: for each class their means and spreads. A network is confident about anything,
 * so a window that is far from every class is not put to it.
 *
 * @param limit the distance beyond which a window is strange
 */
record Familiarity(List<float[]> means, List<float[]> weights, float limit) {
    private static final int MOST_EXAMPLES = 8000;

    static Familiarity of(List<Example> all, int classes) {
        List<Example> examples = all.subList(0, Math.min(all.size(), MOST_EXAMPLES));
        List<float[]> means = new ArrayList<>();
        List<float[]> weights = new ArrayList<>();
        for (int label = 0; label < classes; label++) {
            float[] mean = new float[Features.SIZE];
            float[] weight = new float[Features.SIZE];
            int count = 0;
            for (Example example : examples) {
                if (example.classes()[Smoothing.HEADS / 2] == label) {
                    count++;
                    for (int f = 0; f < mean.length; f++) {
                        mean[f] += example.features()[f];
                        weight[f] += example.features()[f] * example.features()[f];
                    }
                }
            }
            for (int f = 0; f < mean.length; f++) {
                mean[f] /= Math.max(1, count);
                weight[f] = 1 / (Math.max(0, weight[f] / Math.max(1, count) - mean[f] * mean[f]) + 1e-3f);
            }
            means.add(mean);
            weights.add(weight);
        }
        Familiarity open = new Familiarity(means, weights, 0);
        double[] distances = examples.stream()
                .limit(2000)
                .mapToDouble(example -> open.distance(example.features()))
                .sorted()
                .toArray();
        return new Familiarity(means, weights, (float) (1.2 * distances[(int) (0.995 * (distances.length - 1))]));
    }

    static Familiarity read(ByteBuffer in) {
        Familiarity read = new Familiarity(new ArrayList<>(), new ArrayList<>(), in.getFloat());
        int count = Bytes.count(in);
        Bytes.require(read.limit >= 0 && count > 0 && count <= Variety.MOST_LABELS + 1);
        for (int label = 0; label < count; label++) {
            read.means.add(Bytes.floats(in));
            read.weights.add(Bytes.floats(in));
            Bytes.require(
                    read.means.get(label).length == Features.SIZE && read.weights.get(label).length == Features.SIZE);
        }
        return read;
    }

    void write(DataOutputStream out) throws IOException {
        out.writeFloat(limit);
        out.writeInt(means.size());
        for (int label = 0; label < means.size(); label++) {
            Bytes.writeFloats(out, means.get(label));
            Bytes.writeFloats(out, weights.get(label));
        }
    }

    boolean knows(float[] features) {
        for (int label = 0; label < means.size(); label++) {
            if (distance(features, label) <= limit) {
                return true;
            }
        }
        return false;
    }

    private double distance(float[] features) {
        return IntStream.range(0, means.size())
                .mapToDouble(label -> distance(features, label))
                .min()
                .orElseThrow();
    }

    private float distance(float[] features, int label) {
        float[] mean = means.get(label);
        float[] weight = weights.get(label);
        float sum = 0;
        for (int f = 0; f < mean.length; f++) {
            sum += weight[f] * (features[f] - mean[f]) * (features[f] - mean[f]);
        }
        return sum / mean.length;
    }
}
