package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.learn.Example;
import health.corridor.analytics.signal.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws examples from the training people's stretches, each varied afresh: in mounting, pace and vigour, without its
 * gyroscope, cut short as after a gap, or with another activity before it.
 */
final class Examples {
    private static final double PACE = 0.12;
    private static final double VIGOUR = 0.2;
    private static final double NO_GYROSCOPE = 0.1;
    private static final double CUT_SHORT = 0.05;
    private static final double SPLICED = 0.15;

    private final Placement placement;
    private final List<String> labels;
    private final boolean usesRotation;
    private final List<List<Spot>> spots = new ArrayList<>();
    private final double[] cumulativeShares;
    private final SplittableRandom random;
    private final Features features = new Features();
    private final Window window = new Window();

    /** A labelled tick. */
    private record Spot(Stretch stretch, int tick) {}

    Examples(Placement placement, List<Stretch> stretches, List<String> labels, boolean usesRotation, long seed) {
        this.placement = placement;
        this.labels = labels;
        this.usesRotation = usesRotation;
        random = new SplittableRandom(seed);
        labels.forEach(label -> spots.add(new ArrayList<>()));
        for (Stretch stretch : stretches) {
            for (int tick = 0; tick < stretch.ticks(); tick++) {
                int label = classAt(stretch, (tick + 0.5) * Window.STEP);
                if (label >= 0) {
                    spots.get(label).add(new Spot(stretch, tick));
                }
            }
        }
        // Between the data's own proportions and equal ones: rare classes are learned, and not said too often.
        cumulativeShares = new double[labels.size()];
        double sum = 0;
        for (int label = 0; label < labels.size(); label++) {
            sum += Math.sqrt(spots.get(label).size());
            cumulativeShares[label] = sum;
        }
    }

    int labelledTicks() {
        return spots.stream().mapToInt(List::size).sum();
    }

    Example next() {
        int[] classes = new int[Smoothing.HEADS];
        window.ticks = Window.TICKS;
        window.hasRotation = usesRotation && random.nextDouble() >= NO_GYROSCOPE;
        double[][] mounting = Mounting.draw(placement, random);
        int filled = fill(spot(), 0, mounting, classes);
        double luck = random.nextDouble();
        if (luck < SPLICED) {
            int cut = Math.min(filled, 1 + random.nextInt(Window.TICKS - 1));
            filled = cut == Window.TICKS ? cut : fill(spot(), cut, mounting, classes);
        } else if (luck < SPLICED + CUT_SHORT) {
            filled = Math.min(filled, 1 + random.nextInt(Window.TICKS));
        }
        window.ticks = filled;
        Arrays.fill(classes, Math.min(filled, classes.length), classes.length, Example.UNLABELLED);

        return new Example(features.of(window), classes);
    }

    private Spot spot() {
        double share = random.nextDouble() * cumulativeShares[cumulativeShares.length - 1];
        int label = 0;
        while (cumulativeShares[label] <= share) {
            label++;
        }
        return spots.get(label).get(random.nextInt(spots.get(label).size()));
    }

    /** Fills the window from a tick of some age backwards, and gives the age at which the stretch ran out. */
    private int fill(Spot spot, int newestAge, double[][] mounting, int[] classes) {
        Stretch stretch = spot.stretch();
        int last = stretch.samples()[0].length - 1;
        double pace = 1 + PACE * (2 * random.nextDouble() - 1);
        double end = Math.max(
                Window.STEP - 1,
                Math.min(last, Math.floor((spot.tick() + 0.5 + Smoothing.HEADS * random.nextDouble()) * Window.STEP)));
        pace = Math.min(pace, end / (Window.STEP - 1));
        int ticks = Math.max(1, Math.min(Window.TICKS - newestAge, (int) ((end / pace + 1) / Window.STEP)));
        int to = Window.LENGTH - newestAge * Window.STEP;
        int from = to - ticks * Window.STEP;
        double start = Math.max(0, end - (to - 1 - from) * pace);
        for (int axis = 0; axis < window.axes(); axis++) {
            interpolate(stretch.samples()[axis], start, pace, window.samples[axis], from, to);
        }
        double vigour = 1 + VIGOUR * (2 * random.nextDouble() - 1);
        for (int axis = 0; axis < window.axes(); axis += 3) {
            turn(axis, from, to, mounting, axis == 0 ? 1 : Mounting.determinant(mounting) * vigour);
        }
        for (int axis = 0; axis < 3; axis++) {
            amplify(window.samples[axis], from, to, (float) vigour);
        }
        for (int age = newestAge; age < classes.length; age++) {
            classes[age] = classAt(stretch, end + 1 - (age - newestAge + 0.5) * Window.STEP * pace);
        }
        window.hasRotation &= stretch.rotates().get((int) end / Window.STEP);
        return newestAge + ticks;
    }

    /** Catmull-Rom, since straight lines between samples would dull the quick movements that tell hands' work apart. */
    private static void interpolate(float[] source, double start, double pace, float[] target, int from, int to) {
        int last = source.length - 1;
        for (int i = from; i < to; i++) {
            double position = start + (i - from) * pace;
            int at = Math.min(last, (int) position);
            float t = (float) (position - at);
            float a = source[Math.max(0, at - 1)];
            float b = source[at];
            float c = source[Math.min(last, at + 1)];
            float d = source[Math.min(last, at + 2)];
            target[i] = b + 0.5f * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
        }
    }

    /** Scales the movement, and leaves gravity as it is. */
    private static void amplify(float[] samples, int from, int to, float gain) {
        float mean = Numbers.mean(samples, from, to);
        for (int i = from; i < to; i++) {
            samples[i] = mean + gain * (samples[i] - mean);
        }
    }

    private void turn(int firstAxis, int from, int to, double[][] m, double gain) {
        float[] x = window.samples[firstAxis];
        float[] y = window.samples[firstAxis + 1];
        float[] z = window.samples[firstAxis + 2];
        for (int i = from; i < to; i++) {
            double a = gain * x[i];
            double b = gain * y[i];
            double c = gain * z[i];
            x[i] = (float) (m[0][0] * a + m[0][1] * b + m[0][2] * c);
            y[i] = (float) (m[1][0] * a + m[1][1] * b + m[1][2] * c);
            z[i] = (float) (m[2][0] * a + m[2][1] * b + m[2][2] * c);
        }
    }

    private int classAt(Stretch stretch, double sample) {
        String label = stretch.labelAt(sample);
        return label == null ? Example.UNLABELLED : labels.indexOf(label);
    }
}
