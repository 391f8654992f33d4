package health.corridor.drivers.convert;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.drivers.file.text.Faults;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Exports as one recording, streamed from their files in bounded memory. They are aligned by their start times; one
 * without a start time is laid at the beginning, and the report says so. Every method throws {@link BadInputException}
 * for input that cannot be used.
 */
public final class Conversion implements Recording {
    private final @Nullable RecordingFolder base;
    private final DoubleSummaryStatistics baseTimesS = new DoubleSummaryStatistics();
    private final List<Export> exports;
    private final Optional<OffsetDateTime> startedAt;
    private final Map<Placement, Layout> layouts = new EnumMap<>(Placement.class);

    private Conversion(@Nullable RecordingFolder base, List<Export> exports) {
        this.base = base;
        this.exports = List.copyOf(exports);
        if (base != null) {
            layouts.putAll(base.layouts());
        }
        exports.forEach(this::addLayouts);
        if (base != null && !exports.isEmpty()) {
            base.play(block -> {
                baseTimesS.accept(block.timesS()[0]);
                baseTimesS.accept(block.timesS()[block.size() - 1]);
            });
        }
        startedAt = base != null
                ? base.metadata().startedAt()
                : exports.stream()
                        .flatMap(export -> export.startedAt().stream())
                        .min(OffsetDateTime.timeLineOrder());
    }

    /** Joins one or more exports of different placements. Time is 0 at the earliest first row. */
    public static Conversion of(List<Export> exports) {
        if (exports.isEmpty()) {
            throw new IllegalArgumentException("A conversion needs an export");
        }
        return new Conversion(null, exports);
    }

    /** Joins exports to a recording, which is read through once and whose times stay as they are. */
    public static Conversion onto(RecordingFolder recording, List<Export> exports) {
        return new Conversion(recording, exports);
    }

    /**
     * Writes an export into a new or empty folder, or adds its placements to the recording in a folder. Nothing that
     * is there is changed, and a failure leaves nothing behind.
     */
    public static Report write(Export export, Path folder) {
        return Destination.write(export, folder);
    }

    private void addLayouts(Export export) {
        List<Feed> feeds = export.plan().feeds();
        for (Placement placement : export.placements()) {
            List<Part> parts = feeds.stream()
                    .filter(feed -> feed.placement() == placement)
                    .flatMap(feed -> feed.parts().stream())
                    .toList();
            if (layouts.put(placement, Feed.layout(parts)) != null) {
                throw Faults.in(export.path(), "the recording has " + placement.id() + " already");
            }
        }
    }

    @Override
    public Map<Placement, Layout> layouts() {
        return Collections.unmodifiableMap(layouts);
    }

    /** When time was 0, if that is known. */
    public Optional<OffsetDateTime> startedAt() {
        return startedAt;
    }

    @Override
    public void play(Consumer<Signal> consumer) {
        read(consumer);
    }

    /** Plays the recording, and reports on it. */
    public Report read(Consumer<Signal> consumer) {
        return read(base, consumer);
    }

    /** Plays the exports, and the recording that they join if it is given. */
    Report read(@Nullable Recording joined, Consumer<Signal> consumer) {
        try (Playback playback = new Playback()) {
            exports.forEach(export -> playback.add(export.plan(), startS(export), layouts));
            Census census = new Census();
            if (joined != null) {
                joined.play(block -> {
                    playback.playUntil(block.timesS()[0], consumer);
                    census.accept(block);
                    consumer.accept(block);
                });
            }
            playback.playUntil(Double.POSITIVE_INFINITY, consumer);
            exports.forEach(export -> requireSamples(export, playback.sensors()));
            requireSharedTime(playback.sensors());
            return report(census, playback);
        }
    }

    private Report report(Census census, Playback playback) {
        List<Report.Sensor> sensors = new ArrayList<>(census.sensors());
        sensors.addAll(playback.sensors());
        List<String> notes = new ArrayList<>();
        exports.forEach(export -> notes.addAll(export.notes()));
        notes.addAll(playback.notes());
        List<String> warnings = new ArrayList<>();
        for (Export export : base == null && exports.size() == 1 ? List.<Export>of() : exports) {
            String name = export.placements().stream().map(Placement::id).collect(Collectors.joining(" and "));
            if (startedAt.isPresent() && export.startedAt().isPresent()) {
                notes.add("By its start time, " + name + " begins at "
                        + Faults.exactly(Math.rint(startS(export) * 1e3) / 1e3)
                        + " s. Two devices' clocks may differ.");
            } else {
                warnings.add("Not aligned: " + (startedAt.isPresent() ? name : "the recording")
                        + " has no start time, so the sensors were laid to begin together.");
            }
        }
        return new Report(
                sensors,
                startedAt,
                notes.stream().distinct().toList(),
                warnings.stream().distinct().toList());
    }

    /** Where an export's first row lies on the recording's clock. */
    double startS(Export export) {
        return startedAt
                .flatMap(zero -> export.startedAt().map(start -> Duration.between(zero, start)))
                .map(later -> later.getSeconds() + later.getNano() / 1e9)
                .orElse(base == null ? 0 : baseTimesS.getMin());
    }

    private static void requireSamples(Export export, List<Report.Sensor> sensors) {
        if (sensors.stream().noneMatch(sensor -> export.placements().contains(sensor.placement()))) {
            throw Faults.in(export.path(), "the sensors' columns hold no values");
        }
    }

    private void requireSharedTime(List<Report.Sensor> sensors) {
        List<Report.Sensor> inOrder = new ArrayList<>(sensors);
        inOrder.sort(Comparator.comparingDouble(Report.Sensor::firstS));
        double endS = Double.NEGATIVE_INFINITY;
        for (Report.Sensor sensor : inOrder) {
            double apartS = base != null
                    ? Math.max(sensor.firstS() - baseTimesS.getMax(), baseTimesS.getMin() - sensor.lastS())
                    : Double.isInfinite(endS) ? 0 : sensor.firstS() - endS;
            if (apartS > 0) {
                throw new BadInputException(sensor.source() + ": it was recorded " + Faults.roughly(apartS)
                        + " s apart from the other sensors, so it is not part of the same recording.");
            }
            endS = Math.max(endS, sensor.lastS());
        }
    }
}
