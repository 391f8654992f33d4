package health.corridor.benchmark;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Recordings;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.clinic.studio.StudySpan;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulator;
import health.corridor.testing.Studied;
import health.corridor.testing.TestClinic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.logging.LogManager;
import java.util.stream.IntStream;

/** Stores 8 hours of two insoles at 100 Hz in a new clinic in the given folder, reads them back, and edits their labels. */
public final class StudioBenchmark {
    private static final int LOOP_S = 600;
    private static final int LOOPS = 48;
    private static final int SPANS = 5000;
    private static final int EDITS = 51;

    private StudioBenchmark() {}

    public static void main(String[] args) {
        LogManager.getLogManager().reset();
        Path folder = Path.of(args[0]);
        try (TestClinic records = new TestClinic(folder)) {
            Recordings recordings = records.clinic.studio().recordings();
            UUID id = store(records.clinic);
            AtomicLong samples = new AtomicLong();
            double readS = seconds(() -> recordings.open(id).play(block -> samples.addAndGet(block.size())));
            System.out.printf(Locale.ROOT, "read %d samples in %.1f s%n", samples.get(), readS);
            edit(recordings, id);
        }
        System.out.printf(
                Locale.ROOT,
                "database %d MB%n",
                folder.resolve("records.mv.db").toFile().length() >> 20);
    }

    private static UUID store(Clinic clinic) {
        Participant person = Studied.participant(clinic, Studied.study(clinic));
        Recording samples =
                looped(Simulator.record(Scenario.seeded(1), LOOP_S - 0.1).recording());
        long startNs = System.nanoTime();
        CompletableFuture<StudyRecording> storing = CompletableFuture.supplyAsync(() -> clinic.studio()
                .recordings()
                .add(person.id(), "Long", samples, List.of(), null, "Benchmark", Progress.NONE));
        double worstS = 0;
        while (!storing.isDone()) {
            worstS = Math.max(worstS, seconds(() -> Studied.study(clinic)));
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
        }
        System.out.printf(
                Locale.ROOT,
                "stored in %.1f s; another save meanwhile took %.2f s at worst%n",
                (System.nanoTime() - startNs) / 1e9,
                worstS);
        return storing.join().id();
    }

    private static void edit(Recordings recordings, UUID id) {
        List<StudySpan> spans = new ArrayList<>(
                IntStream.range(0, SPANS).mapToObj(i -> span(i, "walking")).toList());
        int first = recordings.saveLabels(id, recordings.labels(id).version(), spans);
        double[] timesS = new double[EDITS];
        for (int edit = 0; edit < EDITS; edit++) {
            int version = first + edit;
            spans.set(edit, span(edit, "sitting"));
            timesS[edit] = seconds(() -> recordings.saveLabels(id, version, spans));
        }
        Arrays.sort(timesS);
        System.out.printf(
                Locale.ROOT, "one edit among %d spans saved in %.0f ms (median)%n", SPANS, 1000 * timesS[EDITS / 2]);
    }

    private static StudySpan span(int index, String label) {
        return StudySpan.of(new LabelSpan(5.0 * index, 5.0 * index + 4, "legs", label, StudySpan.PERSON));
    }

    private static Recording looped(Recording once) {
        return new Recording() {
            @Override
            public Map<Placement, Layout> layouts() {
                return once.layouts();
            }

            @Override
            public void play(Consumer<Signal> consumer) {
                IntStream.range(0, LOOPS)
                        .forEach(loop -> once.play(block -> consumer.accept(block.shifted(loop * LOOP_S))));
            }
        };
    }

    private static double seconds(Runnable work) {
        long startNs = System.nanoTime();
        work.run();
        return (System.nanoTime() - startNs) / 1e9;
    }
}
