package health.corridor.analytics.signal;

/** A stretch of time that includes its start and excludes its end. */
public record Interval(double startS, double endS) {
    /** Refuses times that are not finite or not in order. */
    public Interval {
        if (!Double.isFinite(startS) || !Double.isFinite(endS) || endS < startS) {
            throw new IllegalArgumentException("An interval needs finite times with endS >= startS");
        }
    }

    /** The length in seconds. */
    public double durationS() {
        return endS - startS;
    }

    /** Whether this time lies inside. */
    public boolean contains(double timeS) {
        return timeS >= startS && timeS < endS;
    }

    /** The seconds shared with another interval; 0 when they are apart. */
    public double overlapS(Interval other) {
        return Math.max(0, Math.min(endS, other.endS) - Math.max(startS, other.startS));
    }
}
