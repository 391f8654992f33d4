package health.corridor.analytics.activity.learn;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;

/** Fits a {@link Network} by cross-entropy. The same examples and seed give the same weights, bit for bit. */
public final class NetworkTrainer {
    private static final int BATCH = Schedule.BATCH;
    private static final float WARM_UP_SHARE = 0.05f;

    /** Dropout draws among this many patterns, which is much faster than a draw for every input. */
    private static final int MASKS = 512;

    private final List<Example> examples;
    private final int classes;
    private final Random random;
    private final float[] centres;
    private final float[] scales;
    private final float[][] masks;
    private final Schedule schedule;
    private final AdamLayer[] layers = new AdamLayer[3];

    private NetworkTrainer(List<Example> examples, int classes, Schedule schedule, long seed) {
        this.schedule = schedule;
        this.examples = examples;
        this.classes = classes;
        random = new Random(seed);
        int inputs = examples.get(0).features().length;
        centres = new float[inputs];
        scales = new float[inputs];
        masks = new float[schedule.dropout() > 0 ? MASKS : 0][inputs];
        for (float[] mask : masks) {
            for (int f = 0; f < inputs; f++) {
                mask[f] = random.nextFloat() < schedule.dropout() ? 0 : 1 / (1 - schedule.dropout());
            }
        }
        int[] units = {
            schedule.firstUnits(), schedule.secondUnits(), examples.get(0).classes().length * classes
        };
        for (int l = 0; l < layers.length; l++) {
            layers[l] = new AdamLayer(inputs, units[l], BATCH, random);
            inputs = units[l];
        }
    }

    /** Trains on one or more examples, whose features are of about size one. */
    public static Network train(
            List<Example> examples, int classes, Schedule schedule, long seed, DoubleConsumer listener) {
        NetworkTrainer trainer = new NetworkTrainer(examples, classes, schedule, seed);
        trainer.measureFeatures();
        int steps = schedule.steps();
        float[][] inputs = new float[BATCH][trainer.centres.length];
        for (int step = 0; step < steps; step++) {
            float progress = (step + 0.5f) / steps;
            if (step % 32 == 0) {
                listener.accept(progress);
            }
            trainer.step(inputs, schedule.peakRate() * Math.min(progress / WARM_UP_SHARE, 1 - progress));
        }
        return trainer.network();
    }

    private void measureFeatures() {
        double[] sums = new double[centres.length];
        double[] squares = new double[centres.length];
        for (Example example : examples) {
            for (int f = 0; f < sums.length; f++) {
                sums[f] += example.features()[f];
                squares[f] += example.features()[f] * example.features()[f];
            }
        }
        for (int f = 0; f < sums.length; f++) {
            double mean = sums[f] / examples.size();
            centres[f] = (float) mean;
            // The floor keeps a feature that hardly varied in training from swamping the rest when it does.
            scales[f] = (float) (1 / Math.sqrt(Math.max(0, squares[f] / examples.size() - mean * mean) + 1e-3));
        }
    }

    private void step(float[][] inputs, float rate) {
        int[][] answers = drawBatch(inputs);
        int top = layers.length - 1;
        for (int l = 0; l <= top; l++) {
            layers[l].forward(l == 0 ? inputs : layers[l - 1].outputs, l < top);
        }
        for (int b = 0; b < BATCH; b++) {
            lossSlope(layers[top].outputs[b], answers[b], layers[top].slopes[b]);
        }
        for (int l = top; l > 0; l--) {
            layers[l].backward(layers[l - 1]);
            layers[l].learn(layers[l - 1].outputs, rate, schedule.decay());
        }
        layers[0].learn(inputs, rate, schedule.decay());
    }

    private int[][] drawBatch(float[][] inputs) {
        int[][] answers = new int[BATCH][];
        for (int b = 0; b < BATCH; b++) {
            Example example = examples.get(random.nextInt(examples.size()));
            answers[b] = example.classes();
            float[] features = example.features();
            float[] input = inputs[b];
            for (int f = 0; f < input.length; f++) {
                input[f] = (features[f] - centres[f]) * scales[f];
            }
            if (schedule.dropout() > 0) {
                float[] mask = masks[random.nextInt(masks.length)];
                for (int f = 0; f < input.length; f++) {
                    input[f] *= mask[f];
                }
            }
        }
        return answers;
    }

    private void lossSlope(float[] scores, int[] answers, float[] slope) {
        System.arraycopy(scores, 0, slope, 0, slope.length);
        Network.softmax(slope, classes);
        for (int head = 0; head < answers.length; head++) {
            if (answers[head] == Example.UNLABELLED) {
                Arrays.fill(slope, head * classes, (head + 1) * classes, 0);
            } else {
                slope[head * classes + answers[head]] -= 1;
            }
        }
    }

    /** Folds the scaling of the features into the first layer, so that predicting needs no such step. */
    private Network network() {
        float[][] first = layers[0].weights;
        float[] biases = first[centres.length];
        for (int f = 0; f < centres.length; f++) {
            for (int u = 0; u < biases.length; u++) {
                first[f][u] *= scales[f];
                biases[u] -= first[f][u] * centres[f];
            }
        }
        return new Network(Arrays.stream(layers).map(layer -> layer.weights).toArray(float[][][]::new), classes);
    }
}
