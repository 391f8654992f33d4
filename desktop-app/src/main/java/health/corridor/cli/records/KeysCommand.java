package health.corridor.cli.records;

import static java.util.Objects.requireNonNull;

import health.corridor.cli.TerminalProgress;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The clinic's two keys from the command line. */
@Command(name = "keys", mixinStandardHelpOptions = true, description = "Replaces the database key or the recovery key.")
public final class KeysCommand {
    private final Records records;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    /** The command, on these records. */
    public KeysCommand(Records records) {
        this.records = records;
    }

    @Command(
            name = "rotate",
            mixinStandardHelpOptions = true,
            description = "Puts the records under a new key. No password changes.")
    void rotate(@Mixin DataOption option) {
        CommandSpec command = Records.running(requireNonNull(spec));
        PrintWriter err = command.commandLine().getErr();
        String done = records.useWithPassword(command, (clinic, password) -> {
            clinic.security().rotateKey(password, new TerminalProgress(err));
            return Messages.text("security.rotated");
        });
        err.println(done);
    }

    @Command(
            name = "renew-recovery",
            mixinStandardHelpOptions = true,
            description = "Replaces the recovery key, and prints the new one.")
    void renewRecovery(@Mixin DataOption option) {
        CommandSpec command = Records.running(requireNonNull(spec));
        String key = records.useWithPassword(
                command, (clinic, password) -> clinic.security().renewRecoveryKey(password));
        print(key, command.commandLine());
        command.commandLine().getErr().println(Messages.text("security.renewed"));
    }

    /** Prints a recovery key. It is shown only once, so a script must learn if it went nowhere. */
    static void print(String recoveryKey, CommandLine line) {
        line.getOut().println(recoveryKey);
        if (line.getOut().checkError()) {
            throw new Refusal("cli.keyNotPrinted");
        }
        line.getErr().println(Messages.text("access.keepRecoveryKey"));
    }
}
