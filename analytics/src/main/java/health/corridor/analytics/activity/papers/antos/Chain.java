package health.corridor.analytics.activity.papers.antos;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.papers.fit.Guess;
import health.corridor.analytics.activity.papers.fit.Numbers;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The hidden Markov model: its states, and how one follows another.
 *
 * @param answers for each state, the label that it gives on the model's own track
 * @param transitions for each state, the chance of each state one clip later
 */
record Chain(List<String> answers, float[][] transitions) {
    /** The chances before any clip is seen. */
    double[] start() {
        double[] chances = new double[answers.size()];
        Arrays.fill(chances, 1.0 / chances.length);
        return chances;
    }

    /** The states' chances after one more clip, from those after the clip before. */
    double[] forward(double[] before, double[] evidence) {
        double[] chances = new double[before.length];
        for (int from = 0; from < before.length; from++) {
            for (int to = 0; to < chances.length; to++) {
                chances[to] += before[from] * transitions[from][to] * evidence[to];
            }
        }
        return Numbers.normalised(chances);
    }

    /** Each clip's chances in the light of the clips after it too, from their evidence and their forward chances. */
    double[][] smooth(List<double[]> evidence, List<double[]> forward) {
        double[][] smoothed = new double[forward.size()][];
        double[] later = start();
        for (int t = smoothed.length - 1; t >= 0; t--) {
            double[] chances = forward.get(t).clone();
            double[] earlier = new double[later.length];
            double[] seen = evidence.get(t);
            for (int from = 0; from < later.length; from++) {
                chances[from] *= later[from];
                for (int to = 0; to < later.length; to++) {
                    earlier[from] += transitions[from][to] * seen[to] * later[to];
                }
            }
            smoothed[t] = Numbers.normalised(chances);
            later = Numbers.normalised(earlier);
        }
        return smoothed;
    }

    /** The first state of the answer whose states together are likeliest, scored by the log of that answer's odds. */
    Guess likeliest(double[] chances) {
        double[] sums = new double[chances.length];
        for (int state = 0; state < chances.length; state++) {
            sums[answers.indexOf(answers.get(state))] += chances[state];
        }
        int best = Numbers.largest(sums);
        return new Guess(best, FastMath.log(sums[best] / (1 + 1e-6 - sums[best])));
    }

    void write(DataOutputStream out) throws IOException {
        Bytes.writeTexts(out, answers);
        Numbers.writeTable(out, transitions);
    }

    static Chain read(ByteBuffer in, int states) {
        List<String> answers = Bytes.texts(in);
        Bytes.require(answers.size() == states);
        float[][] transitions = new float[states][];
        Arrays.setAll(transitions, from -> Numbers.shares(in, states));
        return new Chain(answers, transitions);
    }
}
