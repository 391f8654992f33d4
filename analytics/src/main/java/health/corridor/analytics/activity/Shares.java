package health.corridor.analytics.activity;

import java.util.function.DoubleConsumer;

/** Adds up the progress of jobs that run side by side. The listener hears of one at a time, and never goes back. */
final class Shares {
    private final DoubleConsumer listener;
    private final double total;
    private double done;

    /** @param total the weights of all the jobs to come */
    Shares(DoubleConsumer listener, double total) {
        this.listener = listener;
        this.total = total;
    }

    /** The listener for one job, which reports from 0 to 1. */
    DoubleConsumer job(double weight) {
        double[] reached = {0};
        return share -> {
            synchronized (this) {
                done += weight * Math.max(0, share - reached[0]);
                reached[0] = Math.max(reached[0], share);
                listener.accept(Math.min(1, done / total));
            }
        };
    }
}
