package health.corridor.cli.archive;

import health.corridor.text.Messages;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The {@code --out} option of the commands that write a ZIP file. */
final class ZipOption {
    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The .zip file to write.")
    private Path out = Path.of("");

    Path file(CommandLine line) {
        if (!out.toString().matches("(?is).*\\.zip")) {
            throw new ParameterException(line, Messages.text("whole.badTarget"));
        }
        return out;
    }
}
