package health.corridor.analytics.activity.papers.fit;

import java.util.function.DoubleConsumer;

/** A stretch of a job's progress. Reporting may throw, which cancels the job. */
public record Progress(DoubleConsumer listener, double from, double to) {
    /** A whole job. */
    public static Progress of(DoubleConsumer listener) {
        return new Progress(listener, 0, 1);
    }

    /** Reports that one of several equal steps begins, and gives its stretch. */
    public Progress step(int index, int count) {
        return between((double) index / count, (index + 1.0) / count);
    }

    /** Reports that the work between two shares of this stretch begins, and gives its stretch. */
    public Progress between(double start, double end) {
        Progress inner = new Progress(listener, from + (to - from) * start, Math.min(to, from + (to - from) * end));
        listener.accept(inner.from);
        return inner;
    }
}
