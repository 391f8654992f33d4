package health.corridor.analytics.activity.learn;

import health.corridor.analytics.activity.method.Bytes;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * A network together with moments of one person's calibration. A moment that is as near to the calibration's as those
 * are to each other gains their label, which may be one that the network never learned. Any other moment is left to
 * the network, so nothing that it knew is forgotten. Distance is measured in the network's first layer.
 */
public final class Personal implements Scorer {
    /** Ten seconds: less cannot show how much one person's moments vary. */
    public static final int LEAST_MOMENTS = 20;

    private static final int MOST_KEPT = 120;

    /** Moments closer in time than this share samples, so they are no measure of variation. */
    private static final int APART_TICKS = 12;

    /** Likeness halves at this multiple of the usual squared distance. */
    private static final double REACH = 1.7;

    private static final double NEW_REACH = 1.5;

    /** A known label's odds are multiplied, so it wins only where the network was in doubt. */
    private static final float FAVOUR = 6;

    /** A new label has no odds to multiply, and outweighs the network by this much. */
    private static final float NEW_FAVOUR = 3;

    private final Network network;
    private final int classes;
    private final List<Kept> kept;

    /** @param usual the squared distance from a usual moment to the nearest other */
    private record Kept(int label, float usual, List<float[]> moments) {}

    private Personal(Network network, int classes, List<Kept> kept) {
        this.network = network;
        this.classes = classes;
        this.kept = kept;
    }

    /**
     * Adds a calibration to a network.
     *
     * @param classes the network's, and then any new ones
     * @param features for some of the classes, at least {@link #LEAST_MOMENTS} ticks' features in time order
     */
    public static Personal of(Network network, int classes, SortedMap<Integer, List<float[]>> features) {
        List<Kept> kept = new ArrayList<>();
        features.forEach((label, all) -> {
            int stride = (all.size() + MOST_KEPT - 1) / MOST_KEPT;
            List<float[]> moments = IntStream.range(0, all.size() / stride)
                    .mapToObj(i -> network.project(all.get(i * stride)))
                    .toList();
            int apart = Math.min(moments.size() / 3, (APART_TICKS + stride - 1) / stride);
            float[] nearest = new float[moments.size()];
            for (int i = 0; i < nearest.length; i++) {
                nearest[i] = Math.min(
                        nearest(moments.get(i), moments.subList(0, Math.max(0, i - apart))),
                        nearest(
                                moments.get(i),
                                moments.subList(Math.min(nearest.length, i + 1 + apart), nearest.length)));
            }
            Arrays.sort(nearest);
            kept.add(new Kept(label, Math.max(1e-3f, nearest[nearest.length / 2]), moments));
        });
        return new Personal(network, classes, kept);
    }

    /** Reads what {@link #write} wrote; throws as {@link Network#read} does. */
    public static Personal read(ByteBuffer in, int classes) {
        int known = in.getInt();
        Bytes.require(known > 0 && known <= classes);
        Network network = Network.read(in, known);
        int width = network.project(new float[network.inputs()]).length;
        int count = Bytes.count(in);
        Bytes.require(count <= classes && network.outputs() % known == 0);
        List<Kept> kept = new ArrayList<>();
        while (kept.size() < count) {
            Kept one = new Kept(in.getInt(), in.getFloat(), new ArrayList<>());
            int moments = in.getInt();
            Bytes.require(one.label >= 0 && one.label < classes && one.usual > 0 && Float.isFinite(one.usual));
            Bytes.require(moments > 0 && moments <= MOST_KEPT);
            while (one.moments.size() < moments) {
                float[] moment = Bytes.floats(in);
                Bytes.require(moment.length == width);
                one.moments.add(moment);
            }
            kept.add(one);
        }
        return new Personal(network, classes, kept);
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        out.writeInt(network.classes());
        network.write(out);
        out.writeInt(kept.size());
        for (Kept one : kept) {
            out.writeInt(one.label);
            out.writeFloat(one.usual);
            out.writeInt(one.moments.size());
            for (float[] moment : one.moments) {
                Bytes.writeFloats(out, moment);
            }
        }
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public float[] predict(float[] features) {
        float[] here = network.project(features);
        double[] distances = kept.stream()
                .mapToDouble(one -> 1e-6 + nearest(here, one.moments))
                .toArray();
        double least = Arrays.stream(distances).min().orElse(1);
        float[] likeness = new float[classes];
        for (int k = 0; k < distances.length; k++) {
            Kept one = kept.get(k);
            double reach = (one.label < network.classes() ? REACH : NEW_REACH) * one.usual;
            likeness[one.label] = (float) (sixth(least / distances[k]) / (1 + sixth(distances[k] / reach)));
        }
        return favour(network.predict(features), likeness);
    }

    private float[] favour(float[] base, float[] likeness) {
        int known = network.classes();
        float[] chances = new float[base.length / known * classes];
        for (int head = 0; head < base.length / known; head++) {
            float total = 0;
            for (int label = 0; label < classes; label++) {
                float chance = label < known
                        ? base[head * known + label] * (1 + FAVOUR * likeness[label])
                        : 1e-6f + NEW_FAVOUR * likeness[label];
                chances[head * classes + label] = chance;
                total += chance;
            }
            for (int label = 0; label < classes; label++) {
                chances[head * classes + label] /= total;
            }
        }
        return chances;
    }

    private static double sixth(double value) {
        double cube = value * value * value;
        return cube * cube;
    }

    private static float nearest(float[] point, List<float[]> others) {
        float nearest = Float.MAX_VALUE;
        for (float[] other : others) {
            float squares = 0;
            for (int i = 0; i < point.length; i++) {
                squares += (point[i] - other[i]) * (point[i] - other[i]);
            }
            nearest = Math.min(nearest, squares);
        }
        return nearest;
    }
}
