package health.corridor.cli.convert;

import static java.util.Objects.requireNonNull;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.drivers.convert.Answers;
import health.corridor.drivers.convert.Conversion;
import health.corridor.drivers.convert.Export;
import health.corridor.drivers.convert.Question;
import health.corridor.drivers.convert.Report;
import health.corridor.exchange.sets.ReportWords;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns another tool's export into a recording. */
@Command(
        name = "convert",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Turns an export of MetaBase, Sensor Logger, phyphox, Physics Toolbox or Moticon, or any CSV,"
                + " into a recording.",
        footer = "%nGive only what the files leave unsaid; the command names the options that it needs.")
public final class ConvertCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "PATH", description = "A file, a folder or a zip.")
    private Path path = Path.of("");

    @Option(
            names = "--out",
            order = 0,
            required = true,
            paramLabel = "DIR",
            description = "A new or empty folder, or a recording to add this placement to.")
    private Path out = Path.of("");

    @Option(
            names = "--column",
            order = 2,
            paramLabel = "THEIRS=OURS",
            description = "A column's name or number, and its role: time, acc_x, gyr_x, mag_x, quat_w, p1 and so on;"
                    + " lin_x and grav_x for acceleration and gravity apart; or ignore.")
    private List<String> columns = new ArrayList<>();

    private Answers answers = Answers.none();

    @Option(
            names = "--placement",
            order = 1,
            paramLabel = "P",
            description = "left_foot, right_foot, wrist or phone. Leave it out to take both feet from one file.")
    void placement(String text) {
        answer(Question.PLACEMENT, text);
    }

    @Option(names = "--time-unit", order = 3, paramLabel = "UNIT", description = "s, ms, us or ns.")
    void timeUnit(String text) {
        answer(Question.TIME_UNIT, text);
    }

    @Option(names = "--acc-unit", order = 4, paramLabel = "UNIT", description = "m/s2, g, mg, cm/s2 or ft/s2.")
    void accelerationUnit(String text) {
        answer(Question.ACCELERATION_UNIT, text);
    }

    @Option(names = "--gyr-unit", order = 5, paramLabel = "UNIT", description = "deg/s, rad/s or mdeg/s.")
    void rotationUnit(String text) {
        answer(Question.ROTATION_UNIT, text);
    }

    @Option(names = "--rate", order = 6, paramLabel = "HZ", description = "Rows a second, for a table without times.")
    void rate(String text) {
        answer(Question.RATE, text);
    }

    @Option(names = "--zone", order = 7, paramLabel = "ZONE", description = "Such as Europe/Rome or +01:00.")
    void zone(String text) {
        answer(Question.ZONE, text);
    }

    @Option(
            names = "--start",
            order = 8,
            paramLabel = "TIME",
            description = "When the first row was recorded, such as 2026-03-14T09:30:00+01:00.")
    void start(String text) {
        answer(Question.START, text);
    }

    @Option(
            names = "--platform",
            order = 9,
            paramLabel = "SYSTEM",
            description = "android, or ios to reverse the signs of acceleration.")
    void platform(String text) {
        answer(Question.PLATFORM, text);
    }

    @Option(names = "--files", order = 10, paramLabel = "TEXT", description = "Take only files whose path holds this.")
    void files(String text) {
        answer(Question.FILES, text);
    }

    @Override
    public void run() {
        columns.forEach(this::map);
        Export export = Export.open(path, answers);
        refuseUnanswered(export.unanswered());
        Report report = Conversion.write(export, out);
        PrintWriter err = commandLine().getErr();
        err.println(Messages.text("convert.read", path.toString(), export.tool()));
        report.sensors().forEach(sensor -> err.println("  " + ReportWords.sensor(sensor)));
        report.notes().forEach(err::println);
        report.warnings().forEach(err::println);
        err.println(Messages.text("convert.wrote", out.toString(), ReportWords.start(report.startedAt())));
    }

    private void refuseUnanswered(Map<Question, String> open) {
        if (open.isEmpty()) {
            return;
        }
        Question first = open.keySet().iterator().next();
        String cause = requireNonNull(open.get(first)).replaceFirst("\\.$", "");
        // Until the files and columns are settled, the other questions may be about the wrong ones.
        boolean alone = first == Question.FILES || first == Question.COLUMNS;
        String options = (alone ? Set.of(first) : open.keySet())
                .stream()
                        .map(question -> Messages.text("convert.option." + question))
                        .collect(Collectors.joining(", "));
        if (open.keySet().equals(Set.of(Question.PLACEMENT))
                && answers.to(Question.PLACEMENT).isEmpty()) {
            throw new ParameterException(commandLine(), Messages.text("convert.open", cause, options));
        }
        throw new Refusal("convert.open", cause, options);
    }

    private void map(String pair) {
        int equals = pair.lastIndexOf('=');
        if (equals < 1) {
            throw new ParameterException(commandLine(), Messages.text("convert.badColumn", pair));
        }
        change(known -> known.withColumn(pair.substring(0, equals), pair.substring(equals + 1)));
    }

    private void answer(Question question, String text) {
        change(known -> known.with(question, text));
    }

    /** An answer that makes no sense is wrong usage, not bad input. */
    private void change(UnaryOperator<Answers> change) {
        try {
            answers = change.apply(answers);
        } catch (BadInputException senseless) {
            throw new ParameterException(commandLine(), senseless.getMessage(), senseless);
        }
    }

    private CommandLine commandLine() {
        return requireNonNull(spec).commandLine();
    }
}
