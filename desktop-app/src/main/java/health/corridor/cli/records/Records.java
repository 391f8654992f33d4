package health.corridor.cli.records;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Timing;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** The one way by which a command signs in. */
public record Records(Credentials credentials, Timing timing) {
    /** Signs in to the clinic that the command's {@code --data} names, does the work, and signs out. */
    public <T> T use(CommandSpec command, Function<Clinic, T> work) {
        return useWithPassword(command, (clinic, password) -> work.apply(clinic));
    }

    /** The subcommand that is being run, whose own {@code --data} comes first. */
    static CommandSpec running(CommandSpec parent) {
        return parent.commandLine().getParseResult().subcommand().commandSpec();
    }

    /** The same as {@link #use}, for work that asks for the user's password once more. */
    <T> T useWithPassword(CommandSpec command, BiFunction<Clinic, char[], T> work) {
        String userName = credentials.userName();
        char[] password = credentials.password(false);
        try (FrontDoor door = FrontDoor.open(DataOption.clinic(command), timing);
                Session session = door.signIn(userName, password)) {
            Clinic clinic = Clinic.of(session);
            clinic.clock().look().ifPresent(command.commandLine().getErr()::println);
            return work.apply(clinic, password);
        } finally {
            Arrays.fill(password, '\0');
        }
    }
}
