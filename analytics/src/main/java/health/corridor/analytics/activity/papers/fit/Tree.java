package health.corridor.analytics.activity.papers.fit;

import health.corridor.analytics.activity.method.Bytes;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * A binary decision tree.
 *
 * @param nodes the root first, and every child after its parent
 */
public record Tree(List<Node> nodes) implements Classifier {
    private static final int LEAF = -1;

    /**
     * A question, or a leaf.
     *
     * @param feature the feature asked about, or -1 in a leaf
     * @param low the node for values up to the threshold; the node for higher ones follows it
     * @param label the commonest class of the training rows that came here
     * @param agreeing how many of those rows had that class
     * @param others how many had another
     */
    record Node(int feature, float threshold, int low, int label, int agreeing, int others) {
        static Node leaf(int label, int agreeing, int others) {
            return new Node(LEAF, 0, 0, label, agreeing, others);
        }

        Node asking(int about, float above, int child) {
            return new Node(about, above, child, label, agreeing, others);
        }
    }

    /** The leaf's class, scored by the log of its odds there. */
    @Override
    public Guess classify(float[] row) {
        Node node = nodes.get(0);
        while (node.feature != LEAF) {
            node = nodes.get(row[node.feature] <= node.threshold ? node.low : node.low + 1);
        }
        return new Guess(node.label, FastMath.log((node.agreeing + 1.0) / (node.others + 1.0)));
    }

    /** This tree without the questions that were put to fewer than so many training rows. */
    public Tree pruned(int fewestRows) {
        List<Node> kept = new ArrayList<>(List.of(nodes.get(0)));
        for (int i = 0; i < kept.size(); i++) {
            Node node = kept.get(i);
            if (node.feature == LEAF || node.agreeing + node.others < fewestRows) {
                kept.set(i, Node.leaf(node.label, node.agreeing, node.others));
            } else {
                kept.set(i, node.asking(node.feature, node.threshold, kept.size()));
                kept.addAll(nodes.subList(node.low, node.low + 2));
            }
        }
        return new Tree(List.copyOf(kept));
    }

    /** Writes the nodes. */
    public void write(DataOutputStream out) throws IOException {
        out.writeInt(nodes.size());
        for (Node node : nodes) {
            out.writeInt(node.feature);
            out.writeFloat(node.threshold);
            out.writeInt(node.low);
            out.writeInt(node.label);
            out.writeInt(node.agreeing);
            out.writeInt(node.others);
        }
    }

    /** Reads a tree for rows of this width and so many classes. */
    public static Tree read(ByteBuffer in, int width, int classes) {
        int count = Bytes.count(in);
        Bytes.require(count > 0);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Node node = new Node(
                    in.getInt(),
                    in.getFloat(),
                    Numbers.below(in, count),
                    Numbers.below(in, classes),
                    Numbers.below(in, Integer.MAX_VALUE),
                    Numbers.below(in, Integer.MAX_VALUE));
            Bytes.require(node.feature >= LEAF && node.feature < width && Float.isFinite(node.threshold));
            Bytes.require(node.feature == LEAF || (node.low > i && node.low + 1 < count));
            nodes.add(node);
        }
        return new Tree(List.copyOf(nodes));
    }
}
