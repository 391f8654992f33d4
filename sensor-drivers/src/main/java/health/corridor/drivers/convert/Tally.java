package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.drivers.file.text.Faults;
import java.util.Optional;

/** Counts the samples of one channel, and judges at the end what shows only over a whole file. */
final class Tally {
    /** A body that stays on Earth feels 1 g on average, and a running foot some 3 g. */
    private static final double LEAST_MEAN_G = 0.7;

    private static final double MOST_MEAN_G = 6;
    /** A lone last row that is this many times larger than any other is a spreadsheet's sum. */
    private static final double TOTALS_FROM = 5;

    private final Feed feed;
    private final Part part;
    private final int from;
    private final int to;
    private final boolean[] filled;
    private final Extent extent = new Extent();
    private long sizes;
    private double sumOfSizes;
    private double lastSize;
    private double largestBefore;

    Tally(Feed feed, Part part, Layout layout) {
        this.feed = feed;
        this.part = part;
        from = layout.column(part.channel(), 0);
        to = from + layout.width(part.channel());
        filled = new boolean[to - from];
    }

    void add(double timeS, float[] row) {
        if (Block.isEmpty(row, from, to)) {
            return;
        }
        extent.add(timeS);
        double square = 0;
        for (int c = from; c < to; c++) {
            filled[c - from] |= !Float.isNaN(row[c]);
            square += row[c] * (double) row[c];
        }
        if (square > 0) {
            sizes++;
            largestBefore = Math.max(largestBefore, lastSize);
            lastSize = Math.sqrt(square);
            sumOfSizes += lastSize;
        }
    }

    /** What was read; empty when the columns held nothing. */
    Optional<Report.Sensor> finish() {
        if (extent.isEmpty()) {
            return Optional.empty();
        }
        if (!extent.isTimed() && part.group().quantity().isMotion()) {
            throw Faults.in(
                    feed.file().path(),
                    "no two samples lie between 0 and " + Extent.GAP_S
                            + " s apart; the times are too coarse, or their unit is" + " wrong");
        }
        for (int axis = 0; axis < filled.length && part.channel() != Channel.PRESSURE; axis++) {
            if (!filled[axis]) {
                throw Faults.in(feed.file().path(), "the column " + heading(axis) + " has no values");
            }
        }
        if (extent.endsAlone() && largestBefore > 0 && lastSize > TOTALS_FROM * largestBefore) {
            throw Faults.in(feed.file().path(), "the last row seems to hold totals, not a sample; remove it");
        }
        double meanG = sumOfSizes / sizes / Unit.GRAVITY;
        if (part.channel() == Channel.ACCELERATION && (meanG < LEAST_MEAN_G || meanG > MOST_MEAN_G)) {
            throw Faults.in(
                    feed.file().path(),
                    "read in " + part.unit() + ", " + heading(0) + " and its axes average " + Faults.roughly(meanG)
                            + " g, not about 1; " + (meanG < 1 ? "gravity has been taken out, or " : "")
                            + "the unit is wrong");
        }
        return Optional.of(extent.of(feed.placement(), part.channel(), feed.source(), part.unit()));
    }

    String heading(int axis) {
        return Faults.quote(part.group().columns().get(axis).typed());
    }
}
