package health.corridor.clinic.models.training;

import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.studio.RecordedSensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongConsumer;

/**
 * The samples of a lesson that lie near its labels. A day's recording with five confirmed bouts then takes the memory
 * of five bouts.
 *
 * @param digest of all the values of the lesson's sensors, which knows a copy whatever its name, clock or labels
 */
public record Samples(List<Signal> signals, long digest) {
    /** Context for windows and smoothing, either side of a label. */
    private static final double MARGIN_S = 60;

    private static final long PRIME = 0x100000001b3L;

    /**
     * Reads a recording.
     *
     * @param room hears of the bytes that each block will take, and may refuse by throwing
     */
    static Samples of(Recording recording, Lesson lesson, String track, LongConsumer room) {
        NavigableMap<Double, Double> near = near(lesson.labels(track));
        Map<Placement, List<Signal>> kept = new EnumMap<>(Placement.class);
        long[] digests = new long[Placement.values().length];
        recording.play(block -> {
            if (block.size() == 0 || !lesson.sensors().contains(block.placement())) {
                return;
            }
            int sensor = block.placement().ordinal();
            digests[sensor] = digest(digests[sensor], block);
            double firstS = block.timesS()[0];
            double fromS = Objects.requireNonNullElse(near.floorKey(firstS), firstS);
            long size = 0;
            for (var stretch : near.subMap(fromS, true, block.timesS()[block.size() - 1], true)
                    .entrySet()) {
                Signal part = block.slice(block.indexAt(stretch.getKey()), block.indexAt(stretch.getValue()));
                if (part.size() > 0) {
                    kept.computeIfAbsent(block.placement(), unused -> new ArrayList<>())
                            .add(part);
                    size += part.size();
                }
            }
            room.accept(
                    size * (Double.BYTES + (long) Float.BYTES * block.layout().columnCount()));
        });
        return new Samples(
                kept.values().stream().map(Signal::join).toList(),
                Arrays.stream(digests).reduce(0, (all, one) -> all * PRIME + one));
    }

    /** These samples under a lesson's labels. */
    public Loaded labelled(Lesson lesson) {
        LabelledRecording recording =
                LabelledRecording.of(lesson.person(), lesson.name(), Recording.of(signals), lesson.labels());
        for (RecordedSensor sensor : lesson.about().sensors()) {
            Double load = sensor.standingLoad();
            if (load != null && sensor.placement().isFoot()) {
                recording = recording.withStandingLoad(sensor.placement(), load);
            }
        }
        return new Loaded(lesson, recording, digest);
    }

    /** The stretches to keep, as ends by their starts. */
    private static NavigableMap<Double, Double> near(List<LabelSpan> labels) {
        NavigableMap<Double, Double> stretches = new TreeMap<>();
        for (LabelSpan span : labels) {
            var last = stretches.lastEntry();
            boolean joins = last != null && last.getValue() >= span.startS() - MARGIN_S;
            stretches.merge(joins ? stretches.lastKey() : span.startS() - MARGIN_S, span.endS() + MARGIN_S, Math::max);
        }
        return stretches;
    }

    private static long digest(long before, Signal block) {
        long hash = before;
        int columns = block.layout().columnCount();
        for (int i = 0; i < block.size(); i++) {
            for (int column = 0; column < columns; column++) {
                hash = (hash ^ Float.floatToIntBits(block.column(column)[i])) * PRIME + 1;
            }
        }
        return hash;
    }
}
