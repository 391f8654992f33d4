package health.corridor.cli.records;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Timing;
import health.corridor.text.Messages;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The audit log from the command line. */
@Command(name = "audit", mixinStandardHelpOptions = true, description = "Works on the audit log.")
public final class AuditCommand {
    private final Credentials credentials;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    /** The command, for these credentials. */
    public AuditCommand(Credentials credentials) {
        this.credentials = credentials;
    }

    @Command(
            name = "verify",
            mixinStandardHelpOptions = true,
            description = "Checks that no entry was edited, removed or moved.")
    void verify(@Mixin DataOption option) {
        CommandLine line = requireNonNull(requireNonNull(spec).subcommands().get("verify"));
        String userName = credentials.userName();
        char[] password = credentials.password(false);
        try (FrontDoor door = FrontDoor.open(DataOption.clinic(line.getCommandSpec()), Timing.system());
                Session session = door.signIn(userName, password)) {
            line.getOut()
                    .println(Messages.text(
                            "audit.intact", Clinic.of(session).staff().verifyAudit()));
        } finally {
            Arrays.fill(password, '\0');
        }
    }
}
