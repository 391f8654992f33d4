package health.corridor.cli.records;

import static java.util.Objects.requireNonNull;

import health.corridor.cli.TerminalProgress;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Restorer;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Timing;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code restore}. */
@Command(
        name = "restore",
        mixinStandardHelpOptions = true,
        description =
                "Makes a clinic from a backup, with an administrator's password as it was then, or the recovery key.")
public final class RestoreCommand implements Runnable {
    private final Credentials credentials;
    private final Timing timing;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    @Parameters(paramLabel = "FILE", description = "The backup.")
    private Path file = Path.of("");

    @Option(
            names = {"--replace", "--force"},
            description = "Replace the clinic that is in the data folder. Its files are kept in a subfolder.")
    private boolean replace;

    @Option(names = "--recovery-key", description = "Use the recovery key, from CORRIDOR_RECOVERY_KEY or a prompt.")
    private boolean byRecoveryKey;

    @Option(names = "--check", description = "Only read the whole backup, to see that it is sound.")
    private boolean check;

    /** The command, for these credentials. */
    public RestoreCommand(Records records) {
        this.credentials = records.credentials();
        this.timing = records.timing();
    }

    @Override
    public void run() {
        if (byRecoveryKey) {
            run(Restorer.Claim.recoveryKey(credentials.recoveryKey()));
            return;
        }
        String userName = credentials.userName();
        char[] password = credentials.password(false);
        try {
            run(Restorer.Claim.user(userName, password));
        } finally {
            Arrays.fill(password, '\0');
        }
    }

    private void run(Restorer.Claim claim) {
        CommandLine line = requireNonNull(spec).commandLine();
        Progress progress = new TerminalProgress(line.getErr());
        if (check) {
            String made = Formats.dateTime(Restorer.check(file, claim, progress));
            line.getOut().println(Messages.text("backup.sound", made));
            return;
        }
        Path folder = DataOption.clinic(line.getCommandSpec());
        try (FrontDoor door = FrontDoor.open(folder, timing)) {
            if (door.restorer().wouldReplace() && !replace) {
                throw new Refusal("backup.needsReplace", folder);
            }
            line.getOut()
                    .println(door.restorer()
                            .restore(file, claim, replace, progress)
                            .inWords());
        }
    }
}
