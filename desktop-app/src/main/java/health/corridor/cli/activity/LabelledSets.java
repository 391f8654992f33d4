package health.corridor.cli.activity;

import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.drivers.file.RecordingSet;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The labelled recordings of some sets.
 *
 * @param listed how many recordings the sets hold, with labels or without
 * @param tracks the tracks that their labels name
 */
record LabelledSets(List<LabelledRecording> recordings, int listed, SortedSet<String> tracks) {
    /** Reads the samples of every recording that has labels on a wanted track. */
    static LabelledSets read(List<Path> sets, Predicate<String> wanted, UnaryOperator<List<LabelSpan>> relabel) {
        Set<Path> seen = new HashSet<>();
        List<RecordingSet.Entry> entries = sets.stream()
                .filter(set -> seen.add(set.toAbsolutePath().normalize()))
                .flatMap(set -> RecordingSet.list(set).stream())
                .toList();
        Set<String> tracks = ConcurrentHashMap.newKeySet();
        List<Supplier<Optional<LabelledRecording>>> outcomes = entries.parallelStream()
                .map(entry -> attempt(() -> read(entry, wanted, relabel, tracks)))
                .toList();
        return new LabelledSets(
                outcomes.stream().flatMap(outcome -> outcome.get().stream()).toList(),
                entries.size(),
                new TreeSet<>(tracks));
    }

    /** A fault waits its turn, so that the first faulty recording is the one reported. */
    private static Supplier<Optional<LabelledRecording>> attempt(Supplier<Optional<LabelledRecording>> reading) {
        try {
            Optional<LabelledRecording> recording = reading.get();
            return () -> recording;
        } catch (BadInputException fault) {
            return () -> {
                throw fault;
            };
        }
    }

    private static Optional<LabelledRecording> read(
            RecordingSet.Entry entry,
            Predicate<String> wanted,
            UnaryOperator<List<LabelSpan>> relabel,
            Set<String> tracks) {
        RecordingFolder folder = RecordingFolder.open(entry.folder());
        List<LabelSpan> labels = relabel.apply(folder.labels());
        labels.forEach(label -> tracks.add(label.track()));
        if (labels.stream().map(LabelSpan::track).noneMatch(wanted)) {
            return Optional.empty();
        }
        LabelledRecording recording =
                LabelledRecording.of(entry.person(), entry.folder().toString(), folder, labels);
        for (var load : StandingLoads.of(folder).entrySet()) {
            recording = recording.withStandingLoad(load.getKey(), load.getValue());
        }
        Map<Double, Double> speeds = new HashMap<>();
        folder.speeds().forEach(speed -> speeds.put(speed.timeS(), speed.mPerS()));
        return Optional.of(recording.withSpeeds(speeds));
    }
}
