package health.corridor.cli.activity;

import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.drivers.file.RecordingSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** What train and evaluate both take: labelled sets, a track and a method. */
final class SetOptions {
    @Parameters(
            paramLabel = "SET",
            arity = "1..*",
            description = "A folder laid out as SET/PERSON/RECORDING/. One name in two sets is one person.")
    private List<Path> sets = List.of();

    @Option(names = "--track", paramLabel = "T", required = true, description = "The track: legs.")
    private String track = "";

    @Option(names = "--method", paramLabel = "M", description = "The method: default.")
    private @Nullable String method;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same data and seed give the same model (default: 1).")
    private @Nullable Long seed;

    String track() {
        return track;
    }

    boolean asksForTraining() {
        return method != null || seed != null;
    }

    /** The trainer that was asked for; an unknown track or method is wrong usage. */
    ActivityTrainer trainer(CommandLine line) {
        try {
            ActivityTrainer trainer =
                    ActivityTrainer.of(track, Objects.requireNonNullElse(method, ActivityTrainer.DEFAULT_METHOD));
            return seed == null ? trainer : trainer.withSeed(seed);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(line, e.getMessage(), e);
        }
    }

    /** Reads every recording that has labels and sensors for the track, and says how many had not. */
    List<LabelledRecording> read(CommandLine line) {
        List<RecordingSet.Entry> entries =
                sets.stream().flatMap(set -> RecordingSet.list(set).stream()).toList();
        List<LabelledRecording> recordings = new ArrayList<>();
        entries.forEach(entry -> read(entry).ifPresent(recordings::add));
        if (recordings.isEmpty()) {
            throw new BadInputException(sets.stream().map(Path::toString).collect(Collectors.joining(", "))
                    + ": no recording has both " + track + " labels and a foot sensor.");
        }
        if (recordings.size() < entries.size()) {
            line.getErr()
                    .println("Left out " + (entries.size() - recordings.size()) + " of " + entries.size()
                            + " recordings, which lack " + track + " labels or a foot sensor.");
        }
        return recordings;
    }

    private Optional<LabelledRecording> read(RecordingSet.Entry entry) {
        RecordingFolder folder = RecordingFolder.open(entry.folder());
        List<LabelSpan> labels = folder.labels();
        if (labels.isEmpty()) {
            return Optional.empty();
        }
        LabelledRecording recording =
                LabelledRecording.of(entry.person(), entry.folder().toString(), folder, labels);
        for (var load : StandingLoads.of(folder).entrySet()) {
            recording = recording.withStandingLoad(load.getKey(), load.getValue());
        }
        return recording.serves(track) ? Optional.of(recording) : Optional.empty();
    }
}
