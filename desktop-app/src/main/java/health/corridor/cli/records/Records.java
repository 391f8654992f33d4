package health.corridor.cli.records;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Timing;
import java.util.Arrays;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** The one way by which a command signs in. */
public record Records(Credentials credentials, Timing timing) {
    /** Signs in to the clinic that the command's {@code --data} names, does the work, and signs out. */
    public <T> T use(CommandSpec command, Function<Clinic, T> work) {
        String userName = credentials.userName();
        char[] password = credentials.password(false);
        try (FrontDoor door = FrontDoor.open(DataOption.clinic(command), timing);
                Session session = door.signIn(userName, password)) {
            Clinic clinic = Clinic.of(session);
            clinic.clock().look().ifPresent(command.commandLine().getErr()::println);
            return work.apply(clinic);
        } finally {
            Arrays.fill(password, '\0');
        }
    }
}
