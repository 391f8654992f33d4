package health.corridor.clinic.labelling;

import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One sensor's samples, kept so that any stretch can be drawn in time that depends on its pixels and not on its length.
 * It is a tree whose nodes know the least and greatest value beneath them. Immutable.
 *
 * <p>It is for the eye alone: samples are rounded, and pressure cells are summed into one line.
 */
public final class Pyramid {
    private static final int FAN_OUT = 4;

    /** With fewer samples than this, a node may be narrow only because it is short of samples. */
    private static final int CROWD = 8;

    private final Placement placement;
    private final Layout layout;
    private final Part root;
    private final double longestStepS;

    /**
     * Consecutive samples.
     *
     * @param extremes the least and then the greatest value of each column; NaN when it has none
     * @param broken whether a gap comes before any of them
     * @param children empty for a leaf
     * @param packed null unless it is a leaf
     */
    record Part(
            double startS,
            double endS,
            long samples,
            float[] extremes,
            boolean broken,
            List<Part> children,
            @Nullable Packed packed) {

        static Part above(List<Part> children) {
            float[] extremes = children.get(0).extremes.clone();
            for (Part child : children) {
                for (int i = 0; i < extremes.length; i++) {
                    float value = child.extremes[i];
                    if (Float.isNaN(extremes[i]) || (i % 2 == 0 ? value < extremes[i] : value > extremes[i])) {
                        extremes[i] = value;
                    }
                }
            }
            return new Part(
                    children.get(0).startS,
                    children.get(children.size() - 1).endS,
                    children.stream().mapToLong(Part::samples).sum(),
                    extremes,
                    children.stream().anyMatch(Part::broken),
                    List.copyOf(children),
                    null);
        }
    }

    Pyramid(Placement placement, Layout layout, List<Part> leaves, double longestStepS) {
        this.placement = placement;
        this.layout = layout;
        this.longestStepS = longestStepS;
        List<Part> level = leaves;
        while (level.size() > 1) {
            List<Part> above = new ArrayList<>();
            for (int i = 0; i < level.size(); i += FAN_OUT) {
                above.add(Part.above(level.subList(i, Math.min(level.size(), i + FAN_OUT))));
            }
            level = above;
        }
        root = level.get(0);
    }

    /** Plays a recording once, and gives a pyramid for each sensor that has samples. */
    public static List<Pyramid> of(Recording recording) {
        Map<Placement, Packer> packers = new EnumMap<>(Placement.class);
        recording.play(block -> {
            if (block.size() > 0) {
                packers.computeIfAbsent(block.placement(), placement -> new Packer(placement, block.layout()))
                        .add(block);
            }
        });
        return packers.values().stream().map(Packer::finish).toList();
    }

    /** Where the sensor sits. */
    public Placement placement() {
        return placement;
    }

    /** The columns that are drawn: the sensor's own, with one for all pressure cells. */
    public Layout layout() {
        return layout;
    }

    /** From the first sample to the last, on the sensor's own clock. */
    public Interval extent() {
        return new Interval(root.startS, root.endS);
    }

    /** The greatest value of a column less its least; NaN when it has none. */
    public double range(int column) {
        return root.extremes[2 * column + 1] - root.extremes[2 * column];
    }

    /** What the signal covers in each of so many pixels across a stretch of the sensor's own clock. */
    public Envelope envelope(double fromS, double toS, int pixels) {
        Envelope envelope = new Envelope(layout.columnCount(), fromS, toS, pixels);
        trace(root, envelope, fromS - longestStepS, toS + longestStepS);
        return envelope;
    }

    private static void trace(Part part, Envelope envelope, double fromS, double toS) {
        if (part.endS < fromS || part.startS > toS) {
            return;
        }
        if (part.samples >= CROWD && envelope.x(part.endS) - envelope.x(part.startS) < 1) {
            envelope.cover(part);
        } else if (part.packed != null) {
            part.packed.trace(part, envelope);
        } else {
            for (Part child : part.children) {
                trace(child, envelope, fromS, toS);
            }
        }
    }
}
