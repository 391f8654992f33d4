package health.corridor.benchmark;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.studio.Provenance;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.StudySpan;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.testing.Studied;
import health.corridor.testing.TestClinic;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.ScrollEvent;

/**
 * Pans and zooms the timeline editor, in the real window, on 8 made-up hours of four sensors at 100 Hz with 9,000 spans.
 * The wheel turns once in every frame, and the time is from one frame to the next, so it includes rendering and cannot
 * be less than the 17 ms of JavaFX's 60 frames a second.
 */
public final class EditorBenchmark {
    private static final int HOURS = 8;
    private static final int RATE_HZ = 100;
    private static final int BLOCK_S = 5;
    private static final int SPANS_A_TRACK = 3000;
    private static final int FRAMES = 60;
    private static final int LEVELS = 11;

    /** A notch of the wheel, which zooms by a half. */
    private static final double NOTCH = 40;

    private EditorBenchmark() {}

    /** Takes a new folder for its clinic. */
    public static void main(String[] args) {
        try (TestClinic records = new TestClinic(Path.of(args[0]))) {
            Provenance madeUp = new Provenance(
                    "A day",
                    Purpose.STUDY,
                    "Benchmark",
                    RecordingMetadata.empty().withSimulated(true));
            UUID participant = Studied.participant(records.clinic, Studied.study(records.clinic))
                    .id();
            records.clinic.studio().recordings().add(participant, madeUp, new Shaking(), spans(), Progress.NONE);
            try (TimedWindow window = new TimedWindow(records.door, records.session)) {
                measure(window);
            }
        }
    }

    private static void measure(TimedWindow window) {
        window.press("Studies");
        long emptyMb = liveMb();
        long beganNs = System.nanoTime();
        window.press("Label");
        while (window.find("#timeline", Node.class) == null) {
            LockSupport.parkNanos(50_000_000);
        }
        System.out.printf(
                Locale.ROOT,
                "opened in %.1f s; %d MB more live objects%n",
                (System.nanoTime() - beganNs) / 1e9,
                liveMb() - emptyMb);
        Node surface = window.find("#timeline Canvas", Node.class);
        for (int level = 0; level < LEVELS; level++) {
            System.out.printf(Locale.ROOT, "%8.1f s in view:", HOURS * 3600 / Math.pow(3, level));
            report("zoom", frames(frame -> turn(surface, 0, frame < FRAMES / 2 ? NOTCH / 12 : -NOTCH / 12)));
            report("pan", frames(frame -> turn(surface, frame < FRAMES / 2 ? NOTCH : -NOTCH, 0)));
            System.out.println();
            window.time(() -> turn(surface, 0, NOTCH * Math.log(3) / Math.log(1.5)));
        }
    }

    private static double[] frames(IntConsumer step) {
        CompletableFuture<double[]> measured = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            private final double[] framesMs = new double[FRAMES];
            private int frame;
            private long lastNs;

            @Override
            public void handle(long nominalNs) {
                long nowNs = System.nanoTime();
                if (frame > 0) {
                    framesMs[frame - 1] = (nowNs - lastNs) / 1e6;
                }
                lastNs = nowNs;
                if (frame == FRAMES) {
                    stop();
                    measured.complete(framesMs);
                } else {
                    step.accept(frame++);
                }
            }
        }.start());
        return measured.join();
    }

    private static void report(String what, double[] framesMs) {
        Arrays.sort(framesMs);
        System.out.printf(
                Locale.ROOT, "  %s median %.0f ms, worst %.0f ms", what, framesMs[FRAMES / 2], framesMs[FRAMES - 1]);
    }

    private static void turn(Node surface, double across, double up) {
        Bounds box = surface.localToScene(surface.getBoundsInLocal());
        surface.fireEvent(new ScrollEvent(
                ScrollEvent.SCROLL,
                box.getCenterX(),
                box.getCenterY(),
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                across,
                up,
                across,
                up,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null));
    }

    private static long liveMb() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    }

    private static List<LabelSpan> spans() {
        Random random = new Random(1);
        List<LabelSpan> spans = new ArrayList<>();
        double slotS = HOURS * 3600.0 / SPANS_A_TRACK;
        for (String track : List.of(ActivitySpan.LEGS, ActivitySpan.HANDS, ActivitySpan.CARRY)) {
            List<String> labels = ActivitySpan.labelsOf(track);
            for (int i = 0; i < SPANS_A_TRACK; i++) {
                spans.add(new LabelSpan(
                        (i + random.nextDouble() / 3) * slotS,
                        (i + 1) * slotS,
                        track,
                        labels.get(random.nextInt(labels.size())),
                        random.nextBoolean() ? StudySpan.PERSON : StudySpan.MODEL));
            }
        }
        return spans;
    }

    /** Every line sweeps most of its lane about once a second, which is the most there can be to draw. */
    private static final class Shaking implements Recording {
        @Override
        public Map<Placement, Layout> layouts() {
            Map<Placement, Layout> layouts = new EnumMap<>(Placement.class);
            for (Placement placement : Placement.values()) {
                layouts.put(
                        placement,
                        Layout.of(Channel.ACCELERATION, Channel.ROTATION).withPressure(placement.isFoot() ? 8 : 0));
            }
            return layouts;
        }

        @Override
        public void play(Consumer<Signal> consumer) {
            Random random = new Random(1);
            for (int fromS = 0; fromS < HOURS * 3600; fromS += BLOCK_S) {
                int first = fromS * RATE_HZ;
                double[] timesS = IntStream.range(first, first + BLOCK_S * RATE_HZ)
                        .mapToDouble(i -> (double) i / RATE_HZ)
                        .toArray();
                layouts().forEach((placement, layout) -> {
                    if (random.nextInt(200) > 0) {
                        consumer.accept(new Signal(placement, layout, timesS, columns(layout, first, timesS.length)));
                    }
                });
            }
        }

        private static float[][] columns(Layout layout, int first, int samples) {
            float[][] columns = new float[layout.columnCount()][samples];
            for (int column = 0; column < columns.length; column++) {
                for (int i = 0; i < samples; i++) {
                    columns[column][i] = 4 * Math.abs((first + i) % (90 + 7 * column) - 50);
                }
            }
            return columns;
        }
    }
}
