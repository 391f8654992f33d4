package health.corridor.analytics.gait.time;

import health.corridor.analytics.signal.Interval;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An immutable set of times, held as intervals that are in order and apart. */
public final class Spans {
    /** No time at all. */
    public static final Spans NONE = new Spans(List.of());

    /** Edges closer than this differ only by rounding, which reaches 0.2 µs in epoch seconds. */
    private static final double TOUCHING_S = 1e-5;

    private final List<Interval> intervals;

    private Spans(List<Interval> intervals) {
        this.intervals = List.copyOf(intervals);
    }

    /** The times in one interval. */
    public static Spans of(Interval interval) {
        return of(List.of(interval));
    }

    /** The times in any of these intervals, which may overlap and come in any order. */
    public static Spans of(Collection<Interval> intervals) {
        Builder builder = new Builder();
        intervals.stream()
                .sorted(Comparator.comparingDouble(Interval::startS))
                .forEach(interval -> builder.add(interval.startS(), interval.endS()));
        return builder.build();
    }

    /** The intervals, in order. */
    public List<Interval> intervals() {
        return intervals;
    }

    /** Whether there is no time in the set. */
    public boolean isEmpty() {
        return intervals.isEmpty();
    }

    /** The seconds in the set. */
    public double durationS() {
        return intervals.stream().mapToDouble(Interval::durationS).sum();
    }

    /** The times in either set. */
    public Spans plus(Spans other) {
        return of(Stream.concat(intervals.stream(), other.intervals.stream()).toList());
    }

    /** The times in this set and not in the other. */
    public Spans minus(Spans other) {
        Builder rest = new Builder();
        for (Interval interval : intervals) {
            double fromS = interval.startS();
            for (Interval cut : other.touching(interval.startS(), interval.endS())) {
                rest.add(fromS, cut.startS());
                fromS = cut.endS();
            }
            rest.add(fromS, interval.endS());
        }
        return rest.build();
    }

    /** The times in both sets. */
    public Spans within(Spans other) {
        return minus(minus(other));
    }

    /** The times in this set and in the interval. */
    public Spans within(Interval window) {
        Builder part = new Builder();
        for (Interval interval : touching(window.startS(), window.endS())) {
            part.add(Math.max(interval.startS(), window.startS()), Math.min(interval.endS(), window.endS()));
        }
        return part.build();
    }

    /** The intervals that pass a test. */
    public Spans keep(Predicate<Interval> test) {
        return new Spans(intervals.stream().filter(test).toList());
    }

    /** The seconds of the set between two times. */
    public double overlapS(double fromS, double toS) {
        double sumS = 0;
        for (Interval interval : touching(fromS, toS)) {
            sumS += Math.max(0, Math.min(interval.endS(), toS) - Math.max(interval.startS(), fromS));
        }
        return sumS;
    }

    /** Whether all of the time between two times is in the set. */
    public boolean covers(double fromS, double toS) {
        return overlapS(fromS, toS) >= toS - fromS - TOUCHING_S;
    }

    /** The whole intervals that reach in between two times. */
    public List<Interval> touching(double fromS, double toS) {
        int first = 0;
        int high = intervals.size();
        while (first < high) {
            int middle = (first + high) >>> 1;
            if (intervals.get(middle).endS() <= fromS) {
                first = middle + 1;
            } else {
                high = middle;
            }
        }
        int end = first;
        while (end < intervals.size() && intervals.get(end).startS() < toS) {
            end++;
        }
        return intervals.subList(first, end);
    }

    /** Collects intervals in the order of their starts. Growing the newest one allocates nothing. */
    public static final class Builder {
        private final List<Interval> closed = new ArrayList<>();
        private double startS = Double.NEGATIVE_INFINITY;
        private double endS = Double.NEGATIVE_INFINITY;

        /** Adds the time between two times, if there is any. */
        public void add(double fromS, double toS) {
            if (fromS <= endS + TOUCHING_S) {
                endS = Math.max(endS, toS);
            } else if (toS > fromS + TOUCHING_S) {
                appendNewest(closed);
                startS = fromS;
                endS = toS;
            }
        }

        /** The set so far; more may be added afterwards. */
        public Spans build() {
            List<Interval> all = new ArrayList<>(closed);
            appendNewest(all);
            return new Spans(all);
        }

        private void appendNewest(List<Interval> list) {
            if (endS > startS) {
                list.add(new Interval(startS, endS));
            }
        }
    }
}
