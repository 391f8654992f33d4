package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.drivers.file.check.SampleChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** One feed, a row ahead, under the checks that a recording's own files must pass. */
final class FeedReader implements AutoCloseable {
    private final Feed feed;
    private final Layout layout;
    private final Rows rows;
    private final Consumer<String> notes;
    private final List<Tally> tallies;
    private final SampleChecks checks;
    private final boolean checked;
    private final Block unchecked;
    private final long[] lines = new long[Block.CAPACITY];
    private final List<Report.Sensor> sensors = new ArrayList<>();
    private double nextS = Double.NEGATIVE_INFINITY;

    FeedReader(Feed feed, Tool tool, DoubleUnaryOperator retime, Consumer<String> notes) {
        this.feed = feed;
        this.notes = notes;
        layout = Feed.layout(feed.parts());
        tallies =
                feed.parts().stream().map(part -> new Tally(feed, part, layout)).toList();
        checks = new SampleChecks(feed.file().path(), layout);
        // A magnetometer may be slower than any sensor of motion.
        checked = feed.parts().stream().anyMatch(part -> part.group().quantity().isMotion());
        unchecked = new Block(feed.placement(), layout);
        Rows own = new TableRows(feed, tool.holdsValues(), retime, notes);
        Feed gravity = feed.gravity();
        try {
            rows = gravity == null
                    ? own
                    : new WithGravity(feed, own, new TableRows(gravity, tool.holdsValues(), retime, notes), notes);
        } catch (RuntimeException e) {
            own.close();
            throw e;
        }
    }

    Feed feed() {
        return feed;
    }

    /** The time of the row that waits; infinite at the end. */
    double nextS() {
        if (nextS == Double.NEGATIVE_INFINITY) {
            advance();
        }
        return nextS;
    }

    /** Moves the waiting row into a wider one, unless a channel that it fills is filled there already. */
    boolean moveInto(float[] row, Layout wider) {
        for (Part part : feed.parts()) {
            int at = wider.column(part.channel(), 0);
            if (fills(part.channel()) && !Block.isEmpty(row, at, at + wider.width(part.channel()))) {
                return false;
            }
        }
        for (Part part : feed.parts()) {
            Channel channel = part.channel();
            if (fills(channel)) {
                System.arraycopy(
                        rows.values(), layout.column(channel, 0), row, wider.column(channel, 0), layout.width(channel));
            }
        }
        advance();
        return true;
    }

    private boolean fills(Channel channel) {
        int from = layout.column(channel, 0);
        return !Block.isEmpty(rows.values(), from, from + layout.width(channel));
    }

    private void advance() {
        if (!rows.next()) {
            nextS = Double.POSITIVE_INFINITY;
            finish();
            return;
        }
        nextS = rows.timeS();
        for (Tally tally : tallies) {
            tally.add(nextS, rows.values());
        }
        lines[unchecked.size()] = rows.line();
        unchecked.add(nextS, rows.values());
        if (unchecked.size() == Block.CAPACITY) {
            check();
        }
    }

    private void check() {
        if (checked && unchecked.size() > 0) {
            checks.accept(unchecked.take(), lines);
        } else {
            unchecked.take();
        }
    }

    private void finish() {
        for (Tally tally : tallies) {
            tally.finish()
                    .ifPresentOrElse(
                            sensors::add,
                            () -> notes.accept(tally.heading(0) + " and the columns beside it have no values."));
        }
        check();
        checks.finish();
    }

    /** What was read, once the end is reached. */
    List<Report.Sensor> sensors() {
        return sensors;
    }

    @Override
    public void close() {
        rows.close();
    }
}
