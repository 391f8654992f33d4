package health.corridor.cli.records;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.core.Form;
import health.corridor.text.Messages;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A new password for the user who asks. */
@Command(
        name = "password",
        mixinStandardHelpOptions = true,
        description = "Changes your own password, temporary or not, to CORRIDOR_NEW_PASSWORD or one that is asked for.")
public final class PasswordCommand implements Runnable {
    private final Records records;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    @Option(
            names = "--recovery-key",
            description =
                    "For a forgotten password: give the recovery key instead, in CORRIDOR_RECOVERY_KEY or when asked.")
    private boolean byRecoveryKey;

    /** The command, on these records. */
    public PasswordCommand(Records records) {
        this.records = records;
    }

    @Override
    public void run() {
        CommandSpec command = requireNonNull(spec);
        Credentials credentials = records.credentials();
        String userName = credentials.userName();
        char[] current = byRecoveryKey ? new char[0] : credentials.password(false);
        Form recovery = Form.EMPTY
                .with("userName", userName)
                .with("recoveryKey", byRecoveryKey ? credentials.recoveryKey() : null);
        try (FrontDoor door = FrontDoor.open(DataOption.clinic(command), records.timing())) {
            credentials.withNewPassword(password -> (byRecoveryKey
                            ? door.recover(recovery, password)
                            : door.replacePassword(userName, current, password))
                    .close());
            command.commandLine().getErr().println(Messages.text("account.changed"));
        } finally {
            Arrays.fill(current, '\0');
        }
    }
}
