package health.corridor.drivers.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every {@link SensorSource} must do. The test of each source extends this. */
@Timeout(120)
abstract class SensorSourceContract {
    /** A new source that has samples and vitals for at least 20 s. */
    abstract SensorSource newSource();

    @Test
    void deliversWhatItsInfoPromisesOnOneDaemonThreadOfItsOwn() {
        SensorSource source = newSource();
        try (Session session = new Session(source, 0).at(5)) {
            Map<Placement, Layout> delivered = session.blocks.stream()
                    .collect(Collectors.toMap(Signal::placement, Signal::layout, (first, later) -> later));

            assertThat(delivered).isNotEmpty().isEqualTo(source.info().layouts());
            assertThat(session.vitals.isEmpty()).isNotEqualTo(source.info().hasVitals());
            assertThat(session.threads)
                    .singleElement()
                    .matches(Thread::isDaemon)
                    .isNotSameAs(Thread.currentThread());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1234.5, 1.8e9})
    void stampsSamplesOnTheClockFromItsStartUpToItsPresent(double startS) {
        try (Session session = new Session(newSource(), startS).at(startS + 10)) {
            double[] timesS = session.signal(session.blocks.get(0).placement()).timesS();

            assertThat(timesS[0]).isBetween(startS, startS + 0.1);
            assertThat(timesS[timesS.length - 1]).isBetween(startS + 9.8, startS + 10);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void timeNeverGoesBackWhateverTheCuesAndHoweverLateOrEarlyTheyCome(long seed) {
        Random random = new Random(seed);
        SensorSource source = newSource();
        try (Session session = new Session(source, 0)) {
            double nowS = 0;
            for (int i = 0; i < 15; i++) {
                source.cue(Cue.values()[random.nextInt(3)], nowS + 2 * random.nextGaussian());
                nowS += 12 * Math.pow(random.nextDouble(), 3);
                session.at(nowS);
            }

            for (Placement placement : source.info().layouts().keySet()) {
                assertThat(session.signal(placement).timesS()).isSorted();
            }
            assertThat(session.vitals).isSortedAccordingTo(Comparator.comparingDouble(Vitals::timeS));
        }
    }

    @Test
    void placementsCatchUpSideBySideWhenTheClockJumps() {
        try (Session session = new Session(newSource(), 0).at(60)) {
            double latestS = 0;
            for (Signal block : session.blocks) {
                latestS = Math.max(latestS, block.timesS()[block.size() - 1]);
                assertThat(block.timesS()[0]).isGreaterThan(latestS - 2);
            }
            assertThat(latestS).isGreaterThan(59);
        }
    }

    @Test
    void closeWaitsForTheListenerAndEndsTheThread() {
        SensorSource source = newSource();
        AtomicReference<Thread> delivering = new AtomicReference<>();
        source.start(SampleClock.monotonic(1000), block -> {
            delivering.set(Thread.currentThread());
            LockSupport.parkNanos(5_000_000);
        });
        Session.await(() -> delivering.get() != null);

        Thread.currentThread().interrupt();
        source.close();
        source.close();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(delivering.get().isAlive()).isFalse();
    }

    @Test
    void aListenerThatClosesTheSourceHearsNoMore() {
        SensorSource source = newSource();
        AtomicInteger calls = new AtomicInteger();
        source.start(SampleClock.monotonic(1000), block -> {
            source.close();
            calls.incrementAndGet();
        });
        Session.await(() -> calls.get() > 0);
        source.close();

        assertThat(calls).hasValue(1);
    }

    @Test
    void aListenerThatThrowsIsToldOnceAndHearsNoMore() {
        List<String> heard = new CopyOnWriteArrayList<>();
        try (SensorSource source = newSource()) {
            source.start(SampleClock.monotonic(1000), new SampleListener() {
                @Override
                public void onSignal(Signal block) {
                    heard.add("samples");
                    throw new BadInputException("The disk is full.");
                }

                @Override
                public void onFailure(String sentence) {
                    heard.add(sentence);
                }
            });
            Session.await(() -> heard.size() > 1);
        }
        assertThat(heard).containsExactly("samples", "The disk is full.");
    }

    @Test
    void startsOnlyOnceAndNotAfterClosing() {
        SensorSource started = newSource();
        SensorSource closed = newSource();
        started.start(() -> 0, block -> {});
        closed.close();

        for (SensorSource source : List.of(started, closed)) {
            assertThatThrownBy(() -> source.start(() -> 0, block -> {})).isInstanceOf(IllegalStateException.class);
        }
        started.close();
    }
}
