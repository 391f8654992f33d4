package health.corridor.cli.records;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The {@code --data} option, and the folders used without it. */
public final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "The clinic's data folder, instead of the usual one.")
    private @Nullable Path folder;

    /** The clinic's folder. The option may stand before or after the command's name. */
    static Path clinic(CommandSpec command) {
        return Stream.iterate(command, Objects::nonNull, CommandSpec::parent)
                .flatMap(spec -> Stream.ofNullable(spec.findOption("--data")))
                .flatMap(option -> Stream.ofNullable(option.<Path>getValue()))
                .findFirst()
                .orElseGet(() -> usual(false));
    }

    /** The folder that was named, or else the usual one of the clinic or the demo. */
    public Path folder(boolean demo) {
        return folder != null ? folder : usual(demo);
    }

    private static Path usual(boolean demo) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String home = System.getProperty("user.home");
        Path base;
        if (system.startsWith("windows")) {
            base = fromEnvironment("LOCALAPPDATA", Path.of(home, "AppData", "Local"))
                    .resolve("Corridor");
        } else if (system.startsWith("mac")) {
            base = Path.of(home, "Library", "Application Support", "Corridor");
        } else {
            base = fromEnvironment(
                            "XDG_DATA_HOME",
                            fromEnvironment("HOME", Path.of(home)).resolve(".local/share"))
                    .resolve("corridor");
        }
        return base.resolve(demo ? "demo" : "clinic");
    }

    private static Path fromEnvironment(String variable, Path otherwise) {
        String value = System.getenv(variable);
        return value == null || value.isBlank() ? otherwise : Path.of(value);
    }
}
