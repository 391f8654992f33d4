package health.corridor.cli.walk;

import health.corridor.analytics.gait.WalkAnalyser;
import health.corridor.analytics.gait.WalkOptions;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.cli.Recordings;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the steps, distance, rests and turns of recordings, as one JSON object a line. */
@Command(
        name = "walk",
        mixinStandardHelpOptions = true,
        description = "Prints the steps, distance, rests and turns of recordings, as one JSON object a line.",
        footer = "%nThe options matter only when the feet's paths cannot be followed, as without a gyroscope.")
public final class WalkCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "RECORDING", description = "A recording's folder.")
    private List<String> recordings = List.of();

    private WalkOptions options = WalkOptions.none();

    @Option(names = "--course-m", paramLabel = "N", description = "Metres from one turn of the course to the next.")
    void courseM(double value) {
        set(known -> known.withCourseM(value));
    }

    @Option(names = "--stride-m", paramLabel = "N", description = "This patient's stride (two steps) in metres.")
    void strideM(double value) {
        set(known -> known.withLearnedStrideM(value));
    }

    @Option(names = "--height-cm", paramLabel = "N", description = "The patient's height, for a rough estimate.")
    void heightCm(double value) {
        set(known -> known.withHeightCm(value));
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter out = commandLine().getOut();
        for (String recording : recordings) {
            WalkAnalyser analyser = new WalkAnalyser(options);
            Recordings.open(recording).play(analyser::accept);
            out.println(WalkJson.line(recording, analyser.finish()));
            out.flush();
        }
        return 0;
    }

    /** An implausible option is wrong usage, not bad input. */
    private void set(UnaryOperator<WalkOptions> change) {
        try {
            options = change.apply(options);
        } catch (BadInputException implausible) {
            throw new ParameterException(commandLine(), implausible.getMessage(), implausible);
        }
    }

    private CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
