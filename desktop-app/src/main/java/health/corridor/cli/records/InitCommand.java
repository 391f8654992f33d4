package health.corridor.cli.records;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Timing;
import health.corridor.text.Messages;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Sets a clinic up without the window. */
@Command(
        name = "init",
        mixinStandardHelpOptions = true,
        description = "Makes a clinic whose first user holds every role, and prints its recovery key.")
public final class InitCommand implements Runnable {
    private final Credentials credentials;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    @Option(
            names = "--clinic-name",
            paramLabel = "TEXT",
            description = "The name on reports (default: ${DEFAULT-VALUE}).")
    private String clinicName = "Clinic";

    @Option(names = "--full-name", paramLabel = "TEXT", description = "The first user's name (default: the user name).")
    private @Nullable String fullName;

    /** The command, for these credentials. */
    public InitCommand(Credentials credentials) {
        this.credentials = credentials;
    }

    @Override
    public void run() {
        CommandSpec command = requireNonNull(spec);
        String userName = credentials.userName();
        char[] password = credentials.password(true);
        Form form = Form.EMPTY
                .with("clinicName", clinicName)
                .with("userName", userName)
                .with("fullName", fullName == null ? userName : fullName);
        try (FrontDoor door = FrontDoor.open(DataOption.clinic(command), Timing.system())) {
            KeysCommand.print(door.setUp(form, password), command.commandLine());
            if (Credentials.garbled(password)) {
                command.commandLine().getErr().println(Messages.text("cli.garbledFirstPassword"));
            }
        } finally {
            Arrays.fill(password, '\0');
        }
    }
}
