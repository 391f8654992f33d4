package health.corridor.analytics.activity.papers.kawsar;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.papers.fit.Guess;
import health.corridor.analytics.activity.papers.fit.Mixture;
import health.corridor.analytics.activity.papers.fit.MixtureFitter;
import health.corridor.analytics.activity.papers.fit.Numbers;
import health.corridor.analytics.activity.papers.fit.Progress;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;

/**
 * The shape of each activity in an embedding, as a Gaussian mixture.
 *
 * @param mixtures by class
 */
public record Attractors(Embedding embedding, SortedMap<Integer, Mixture> mixtures) {
    static final int COMPONENTS = 5;

    /** Fits each class's windows, from so many of their vectors and in at most so many rounds. */
    static Attractors fit(
            Embedding embedding,
            Map<Integer, List<float[]>> windows,
            int vectors,
            int rounds,
            long seed,
            Progress progress) {
        SortedMap<Integer, Mixture> mixtures = new TreeMap<>();
        windows.forEach((label, rows) -> {
            progress.step(mixtures.size(), windows.size());
            mixtures.put(label, MixtureFitter.fit(embedding.sample(rows, vectors), COMPONENTS, rounds, seed));
        });
        return new Attractors(embedding, mixtures);
    }

    /** The class with the highest log-likelihood, scored by the log of its lead over the next, for each vector. */
    Guess classify(float[] row, int stride) {
        float[][] vectors = embedding.vectors(row, stride);
        int best = mixtures.firstKey();
        double highest = Double.NEGATIVE_INFINITY;
        double next = Double.NEGATIVE_INFINITY;
        for (Map.Entry<Integer, Mixture> mixture : mixtures.entrySet()) {
            double likelihood = mixture.getValue().logLikelihood(vectors) / vectors[0].length;
            next = Math.max(next, Math.min(highest, likelihood));
            if (likelihood > highest) {
                highest = likelihood;
                best = mixture.getKey();
            }
        }
        return new Guess(best, FastMath.log(0.1 + highest - next));
    }

    void write(DataOutputStream out) throws IOException {
        embedding.write(out);
        out.writeInt(mixtures.size());
        for (Map.Entry<Integer, Mixture> mixture : mixtures.entrySet()) {
            out.writeInt(mixture.getKey());
            mixture.getValue().write(out);
        }
    }

    static Attractors read(ByteBuffer in, int classes) {
        Embedding embedding = Embedding.read(in);
        SortedMap<Integer, Mixture> mixtures = new TreeMap<>();
        for (int left = Numbers.below(in, classes + 1); left > 0; left--) {
            mixtures.put(Numbers.below(in, classes), Mixture.read(in, COMPONENTS, embedding.dimension()));
        }
        Bytes.require(mixtures.size() > 1);
        return new Attractors(embedding, mixtures);
    }
}
