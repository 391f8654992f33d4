package health.corridor.clinic.core;

import health.corridor.text.Failures;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Work that comes round again and again, on a thread of its own, and gives way to a walk test. */
public final class Chore implements AutoCloseable {
    private static final int FINISH_S = 30;

    private final BooleanSupplier walking;
    private final ScheduledExecutorService thread;
    private volatile boolean closed;

    /** @param walking whether a walk test is under way, from its set-up to its closing; asked on any thread */
    public Chore(String name, BooleanSupplier walking) {
        this.walking = walking;
        this.thread = Executors.newSingleThreadScheduledExecutor(work -> {
            Thread made = new Thread(work, name);
            made.setDaemon(true);
            return made;
        });
    }

    /** Runs the work from now until the close, timed by a clock that cannot be set. A failure is logged. */
    public void repeat(Duration first, Duration pause, Runnable work) {
        thread.scheduleWithFixedDelay(
                () -> {
                    try {
                        work.run();
                    } catch (RuntimeException e) {
                        Failures.sentence(e);
                    }
                },
                first.toMillis(),
                pause.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    /** Whether the work must not begin. */
    public boolean mustYield() {
        return closed || walking.getAsBoolean();
    }

    /** Cancels the work that reports to it, as soon as that must give way. */
    public Progress yielding() {
        return (step, done, total) -> {
            if (mustYield()) {
                throw new CancellationException();
            }
        };
    }

    /** Stops the work at its next step, and waits for it. Never an interrupt, which would close the database's file. */
    @Override
    public void close() {
        closed = true;
        thread.shutdown();
        try {
            thread.awaitTermination(FINISH_S, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
