package health.corridor.drivers.source;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A started source on a clock that the test moves, and everything that the source delivers. */
final class Session implements SampleListener, SampleClock, AutoCloseable {
    final List<Signal> blocks = new CopyOnWriteArrayList<>();
    final List<Vitals> vitals = new CopyOnWriteArrayList<>();
    final List<String> links = new CopyOnWriteArrayList<>();
    final List<String> failures = new CopyOnWriteArrayList<>();
    final List<String> breaches = new CopyOnWriteArrayList<>();
    final Set<Thread> threads = Collections.synchronizedSet(new HashSet<>());

    private final SensorSource source;
    private final Set<Placement> connected = EnumSet.noneOf(Placement.class);
    private volatile double nowS;
    private volatile Thread reader;

    Session(SensorSource source, double startS) {
        this.source = source;
        nowS = startS;
        source.start(this, this);
    }

    /** Moves the clock, and waits until the source has read it and gone back to sleep. */
    Session at(double timeS) {
        synchronized (this) {
            nowS = timeS;
            reader = null;
        }
        await(() -> {
            Thread thread = reader;
            return thread != null && thread.getState() == Thread.State.TIMED_WAITING;
        });
        return this;
    }

    Session cue(Cue cue) {
        source.cue(cue, nowS);
        return this;
    }

    Signal signal(Placement placement) {
        return Signal.join(
                blocks.stream().filter(block -> block.placement() == placement).toList());
    }

    static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline)
                    .as("the source to catch up")
                    .isNegative();
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Override
    public synchronized double nowS() {
        reader = Thread.currentThread();
        return nowS;
    }

    @Override
    public void onSignal(Signal block) {
        threads.add(Thread.currentThread());
        if (block.size() == 0 || block.timesS()[block.size() - 1] > nowS) {
            breaches.add("an empty block, or one ahead of the clock, at " + nowS);
        }
        if (!connected.contains(block.placement())) {
            breaches.add("samples without a link at " + nowS);
        }
        blocks.add(block);
    }

    @Override
    public void onVitals(Vitals reading) {
        threads.add(Thread.currentThread());
        if (reading.timeS() > nowS) {
            breaches.add("vitals ahead of the clock at " + nowS);
        }
        vitals.add(reading);
    }

    @Override
    public void onLink(Placement placement, boolean up) {
        if (!(up ? connected.add(placement) : connected.remove(placement))) {
            breaches.add("a link report that changes nothing at " + nowS);
        }
        links.add(placement.id() + (up ? " up" : " down"));
    }

    @Override
    public void onFailure(String sentence) {
        failures.add(sentence);
    }

    @Override
    public void close() {
        source.close();
        assertThat(breaches).isEmpty();
        assertThat(failures).isEmpty();
    }
}
