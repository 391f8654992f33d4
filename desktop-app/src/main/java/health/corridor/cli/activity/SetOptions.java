package health.corridor.cli.activity;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.LabelSpan;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    @Option(
            names = "--track",
            converter = LowerCase.class,
            paramLabel = "T",
            required = true,
            description = "legs, hands, carry, or a track of your own.")
    private String track = "";

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "default, tree, vote, embedding, svm, svm-tree, hmm or energy.")
    private @Nullable String method;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same data and seed give the same model (default: 1).")
    private @Nullable Long seed;

    @Option(
            names = "--unknown",
            converter = LowerCase.class,
            paramLabel = "LABEL",
            split = ",",
            description = "Takes these labels of other tracks as unknown, in recordings that have none of this track.")
    private List<String> unknown = List.of();

    String track() {
        return track;
    }

    boolean asksForTraining() {
        return method != null || seed != null;
    }

    /** The trainer that was asked for; an unknown method is wrong usage. */
    ActivityTrainer trainer(CommandLine line) {
        try {
            ActivityTrainer trainer = ActivityTrainer.of(track, method());
            return seed == null ? trainer : trainer.withSeed(seed);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(line, e.getMessage(), e);
        }
    }

    /** Reads every recording that has labels of the track and passes a test, and says how many did not. */
    List<LabelledRecording> read(CommandLine line, Predicate<LabelledRecording> fits) {
        LabelledSets all = LabelledSets.read(sets, track::equals, this::withUnknown);
        if (!all.tracks().contains(track) && ActivitySpan.labelsOf(track).isEmpty()) {
            throw new ParameterException(
                    line,
                    "There is no track '" + track + "'; the sets' labels have: "
                            + (all.tracks().isEmpty() ? "none" : String.join(", ", all.tracks())) + ".");
        }
        List<LabelledRecording> labelled = all.recordings().stream()
                .filter(r -> !r.labels(track).isEmpty())
                .toList();
        List<LabelledRecording> recordings = labelled.stream().filter(fits).toList();
        if (recordings.isEmpty()) {
            String lack = !labelled.isEmpty()
                    ? "no recording with " + track + " labels has a sensor from which " + method() + " can learn them."
                    : all.recordings().isEmpty()
                            ? "no recording has " + track + " labels."
                            : "the " + track
                                    + " labels are empty or model-labelled, and count only once a person accepts them.";
            throw new BadInputException(
                    sets.stream().map(Path::toString).collect(Collectors.joining(", ")) + ": " + lack);
        }
        if (recordings.size() < all.listed()) {
            line.getErr()
                    .println("Left out " + (all.listed() - recordings.size()) + " of " + all.listed()
                            + " recordings, which lack " + track + " labels or a sensor for them.");
        }
        return recordings;
    }

    private List<LabelSpan> withUnknown(List<LabelSpan> labels) {
        if (labels.stream().anyMatch(span -> span.track().equals(track))) {
            return labels;
        }
        Stream<LabelSpan> added = labels.stream()
                .filter(span -> unknown.contains(span.label()))
                .map(span -> new LabelSpan(span.startS(), span.endS(), track, ActivitySpan.UNKNOWN, span.origin()));
        return Stream.concat(labels.stream(), added).toList();
    }

    private String method() {
        return Objects.requireNonNullElse(method, ActivityTrainer.DEFAULT_METHOD);
    }

    /** Tracks and labels are read from files in lower case. */
    static final class LowerCase implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String name) {
            return name.strip().toLowerCase(Locale.ROOT);
        }
    }
}
