package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.Faults;
import java.util.function.Consumer;

/** Adds gravity to acceleration that lacks it. Gravity turns slowly, so it is interpolated, but never across a gap. */
final class WithGravity implements Rows {
    private static final double LONGEST_STEP_S = 0.25;

    private final Feed feed;
    private final Rows linear;
    private final Rows gravity;
    private final Consumer<String> notes;
    private final float[] before = new float[3];
    private final float[] sum = new float[3];
    private double beforeS = Double.NEGATIVE_INFINITY;
    private double afterS = Double.NEGATIVE_INFINITY;
    private boolean any;
    private long unmatched;

    WithGravity(Feed feed, Rows linear, Rows gravity, Consumer<String> notes) {
        this.feed = feed;
        this.linear = linear;
        this.gravity = gravity;
        this.notes = notes;
    }

    @Override
    public boolean next() {
        while (linear.next()) {
            if (add(linear.timeS())) {
                any = true;
                return true;
            }
            unmatched++;
        }
        if (!any) {
            throw Faults.in(feed.file().path(), "gravity was not recorded at any of its times");
        }
        if (unmatched > 0) {
            notes.accept("Left out of " + feed.file().name() + ": samples without gravity (" + unmatched + ").");
        }
        return false;
    }

    private boolean add(double timeS) {
        while (afterS < timeS) {
            beforeS = afterS;
            System.arraycopy(gravity.values(), 0, before, 0, before.length);
            afterS = gravity.next() ? gravity.timeS() : Double.POSITIVE_INFINITY;
        }
        boolean exact = afterS == timeS;
        if (!exact && afterS - beforeS > LONGEST_STEP_S) {
            return false;
        }
        double share = (timeS - beforeS) / (afterS - beforeS);
        for (int axis = 0; axis < sum.length; axis++) {
            float after = gravity.values()[axis];
            sum[axis] =
                    (float) (linear.values()[axis] + (exact ? after : before[axis] + share * (after - before[axis])));
        }
        return true;
    }

    @Override
    public double timeS() {
        return linear.timeS();
    }

    @Override
    public float[] values() {
        return sum;
    }

    @Override
    public long line() {
        return linear.line();
    }

    @Override
    public void close() {
        try (gravity) {
            linear.close();
        }
    }
}
