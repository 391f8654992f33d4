package health.corridor.cli.records;

import static java.util.Objects.requireNonNull;

import health.corridor.cli.TerminalProgress;
import health.corridor.text.Messages;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code backup}. */
@Command(
        name = "backup",
        mixinStandardHelpOptions = true,
        description = "Writes an encrypted backup of the whole clinic, and reads it back to verify it.")
public final class BackupCommand implements Runnable {
    private final Records records;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write. Only an earlier backup or an empty file is replaced.")
    private Path out = Path.of("");

    /** The command, on these records. */
    public BackupCommand(Records records) {
        this.records = records;
    }

    @Override
    public void run() {
        CommandLine line = requireNonNull(spec).commandLine();
        line.getOut().println(records.<String>use(line.getCommandSpec(), clinic -> {
            clinic.backups().write(out, new TerminalProgress(line.getErr()));
            return Messages.text("backup.written", out);
        }));
    }
}
