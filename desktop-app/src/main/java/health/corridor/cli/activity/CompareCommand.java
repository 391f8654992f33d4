package health.corridor.cli.activity;

import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.Evaluation;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.LabelSpan;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Scores every method on every set and track that it fits, and prints the manual's page of results. */
@Command(
        name = "compare",
        mixinStandardHelpOptions = true,
        description = "Scores every method on every set and track that it fits, and prints a Markdown page.")
public final class CompareCommand implements Runnable {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "SET",
            arity = "1..*",
            description = "A folder laid out as SET/PERSON/RECORDING/. Each is scored alone.")
    private List<Path> sets = List.of();

    @Option(names = "--method", paramLabel = "M", split = ",", description = "Only these methods.")
    private List<String> methods = ActivityTrainer.methods();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every training (default: 1).")
    private long seed = 1;

    /** A command for picocli to fill in. */
    public CompareCommand() {}

    @Override
    public void run() {
        for (String method : methods) {
            if (!ActivityTrainer.methods().contains(method)) {
                throw new ParameterException(
                        spec.commandLine(),
                        "There is no method '" + method + "'; the methods are: "
                                + String.join(", ", ActivityTrainer.methods()) + ".");
            }
        }
        ResultsPage page = new ResultsPage(methods.stream().distinct().toList(), seed);
        for (Path set : sets) {
            LabelledSets read = LabelledSets.read(List.of(set), track -> true, labels -> labels);
            String name = String.valueOf(set.toAbsolutePath().normalize().getFileName());
            for (String track : read.tracks()) {
                long labels = read.recordings().stream()
                        .flatMap(recording -> recording.labels(track).stream())
                        .map(LabelSpan::label)
                        .distinct()
                        .count();
                if (labels > 1) {
                    page.add(name, track, method -> score(name, track, method, read.recordings()));
                }
            }
        }
        if (page.isEmpty()) {
            throw new BadInputException(
                    "No method could be scored: a set needs two people, and two labels on one track.");
        }
        spec.commandLine().getOut().print(page.markdown());
    }

    private Optional<Evaluation> score(String set, String track, String method, List<LabelledRecording> recordings) {
        PrintWriter err = spec.commandLine().getErr();
        err.println(set + ", " + track + ": " + method);
        err.flush();
        try {
            return Optional.of(
                    Evaluation.ofFolds(ActivityTrainer.of(track, method).withSeed(seed), recordings, false));
        } catch (BadInputException unfit) {
            err.println("  Left out. " + unfit.getMessage());
            return Optional.empty();
        }
    }
}
