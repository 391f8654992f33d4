package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;
import java.util.List;

/**
 * Merges one placement's feeds into rows. Nothing is resampled: each sample keeps its value, and the cells of the
 * sensors that have none at that time stay empty.
 */
final class Merger {
    /** Samples closer than this share a row, so that fast sensors together stay within the format's highest rate. */
    private static final double SAME_ROW_S = 0.00095;

    private static final double BLOCK_S = 4;

    private final Layout layout;
    private final List<FeedReader> readers;
    private final Block block;
    private final float[] row;

    Merger(Placement placement, Layout layout, List<FeedReader> readers) {
        this.layout = layout;
        this.readers = readers;
        block = new Block(placement, layout);
        row = new float[layout.columnCount()];
    }

    /** The time of the next row; infinite at the end. */
    double nextS() {
        double earliestS = Double.POSITIVE_INFINITY;
        for (FeedReader reader : readers) {
            earliestS = Math.min(earliestS, reader.nextS());
        }
        return earliestS;
    }

    /** The next few seconds, of which there must be a row. */
    Signal take() {
        double firstS = nextS();
        for (double rowS = firstS; rowS - firstS < BLOCK_S && block.size() < Block.CAPACITY; rowS = nextS()) {
            Arrays.fill(row, Float.NaN);
            for (FeedReader reader : readers) {
                boolean fits = true;
                while (fits && reader.nextS() - rowS < SAME_ROW_S) {
                    fits = reader.moveInto(row, layout);
                }
            }
            block.add(rowS, row);
        }
        return block.take();
    }
}
