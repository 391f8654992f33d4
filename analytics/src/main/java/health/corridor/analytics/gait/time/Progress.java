package health.corridor.analytics.gait.time;

import health.corridor.analytics.signal.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** An amount, such as steps or metres, that builds up over time. Immutable. */
public final class Progress {
    private final double[] timesS;
    private final double[] totals;

    private Progress(double[] timesS, double[] totals) {
        this.timesS = timesS;
        this.totals = totals;
    }

    /** The amount gained between two times. */
    public double between(double fromS, double toS) {
        return Math.max(0, until(toS) - until(fromS));
    }

    /** The amount gained in an interval. */
    public double in(Interval interval) {
        return between(interval.startS(), interval.endS());
    }

    /** The amount gained in a set of times. */
    public double in(Spans spans) {
        return spans.intervals().stream().mapToDouble(this::in).sum();
    }

    /** The same progress in another unit. */
    public Progress times(double factor) {
        return new Progress(
                timesS, Arrays.stream(totals).map(total -> total * factor).toArray());
    }

    private double until(double timeS) {
        int found = Arrays.binarySearch(timesS, timeS);
        if (found >= 0) {
            return totals[found];
        }
        int next = -found - 1;
        if (next == 0) {
            return 0;
        }
        if (next == timesS.length) {
            return totals[next - 1];
        }
        double share = (timeS - timesS[next - 1]) / (timesS[next] - timesS[next - 1]);
        return totals[next - 1] + share * (totals[next] - totals[next - 1]);
    }

    /** Collects steady rates, in any order; where they overlap they add up. */
    public static final class Builder {
        private record Change(double timeS, double perS, int opened) {}

        private final List<Change> changes = new ArrayList<>();

        /** Gains so much a second throughout the interval. */
        public void add(Interval interval, double perS) {
            if (interval.durationS() > 0) {
                changes.add(new Change(interval.startS(), perS, 1));
                changes.add(new Change(interval.endS(), -perS, -1));
            }
        }

        /** The progress so far; more may be added afterwards. */
        public Progress build() {
            changes.sort(Comparator.comparingDouble(Change::timeS));
            double[] timesS = changes.stream().mapToDouble(Change::timeS).toArray();
            double[] totals = new double[timesS.length];
            double perS = 0;
            int open = 0;
            for (int i = 0; i + 1 < timesS.length; i++) {
                open += changes.get(i).opened();
                // Exactly zero between rates, or a rounding error would be multiplied by the length of a gap.
                perS = open == 0 ? 0 : perS + changes.get(i).perS();
                totals[i + 1] = totals[i] + perS * (timesS[i + 1] - timesS[i]);
            }
            return new Progress(timesS, totals);
        }
    }
}
