package health.corridor.cli.records;

import static java.util.Objects.requireNonNull;

import health.corridor.cli.TerminalProgress;
import health.corridor.clinic.access.Member;
import health.corridor.clinic.access.Staff;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Role;
import health.corridor.exchange.table.TableFile;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The members of staff from the command line. */
@Command(
        name = "users",
        mixinStandardHelpOptions = true,
        description =
                "Lists, adds, changes and removes users. A password for one is CORRIDOR_NEW_PASSWORD, or is asked for.")
public final class UsersCommand {
    private static final String ROLES = "Any of clinician, doctor, researcher and administrator, with commas between.";

    private final Records records;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    /** The command, on these records. */
    public UsersCommand(Records records) {
        this.records = records;
    }

    @Command(name = "list", mixinStandardHelpOptions = true, description = "Prints the users as CSV, removed ones too.")
    void list(@Mixin DataOption option) {
        List<Member> members = records.use(command(), clinic -> clinic.staff().members());
        TableFile.print(command().commandLine().getOut(), receiver -> {
            receiver.accept(List.of("user", "full_name", "roles", "status"));
            members.forEach(member -> receiver.accept(row(member)));
        });
    }

    @Command(name = "add", mixinStandardHelpOptions = true, description = "Adds a user, with a temporary password.")
    void add(
            @Parameters(paramLabel = "USER") String userName,
            @Option(names = "--roles", paramLabel = "ROLE", split = ",", required = true, description = ROLES)
                    List<Role> roles,
            @Option(names = "--full-name", paramLabel = "TEXT", description = "Default: the user name.")
                    Optional<String> fullName,
            @Option(names = "--keep-password", description = "The password is their own, and need not be replaced.")
                    boolean keep,
            @Mixin DataOption option) {
        Form form = Form.EMPTY
                .with("userName", userName)
                .with("fullName", fullName.orElse(userName))
                .with("roles", roles)
                .with("temporary", !keep);
        administer(
                keep ? "staff.added" : "staff.addedTemporary",
                userName,
                staff -> records.credentials().withNewPassword(password -> staff.add(form, password)));
    }

    @Command(name = "edit", mixinStandardHelpOptions = true, description = "Changes a user's full name or roles.")
    void edit(
            @Parameters(paramLabel = "USER") String userName,
            @Option(names = "--roles", paramLabel = "ROLE", split = ",", description = ROLES) @Nullable
                    List<Role> roles,
            @Option(names = "--full-name", paramLabel = "TEXT", description = "The name on records.")
                    Optional<String> fullName,
            @Mixin DataOption option) {
        if (roles == null && fullName.isEmpty()) {
            throw new ParameterException(command().commandLine(), Messages.text("cli.nothingToEdit"));
        }
        administer("staff.saved", userName, staff -> {
            Member member = find(staff, userName);
            staff.edit(
                    member,
                    Form.EMPTY
                            .with("fullName", fullName.orElse(member.actor().fullName()))
                            .with("roles", roles == null ? member.actor().roles() : roles));
        });
    }

    @Command(
            name = "reset-password",
            mixinStandardHelpOptions = true,
            description = "Gives a user a temporary password.")
    void resetPassword(@Parameters(paramLabel = "USER") String userName, @Mixin DataOption option) {
        administer(
                "staff.wasReset",
                userName,
                staff -> records.credentials()
                        .withNewPassword(password -> staff.resetPassword(find(staff, userName), password)));
    }

    @Command(
            name = "remove",
            mixinStandardHelpOptions = true,
            description = "Removes a user, and puts the records under a new key.")
    void remove(@Parameters(paramLabel = "USER") String userName, @Mixin DataOption option) {
        Progress progress = new TerminalProgress(command().commandLine().getErr());
        administer("staff.removed", userName, staff -> staff.remove(find(staff, userName), progress));
    }

    @Command(
            name = "reinstate",
            mixinStandardHelpOptions = true,
            description = "Takes a removed user back, with a temporary password.")
    void reinstate(@Parameters(paramLabel = "USER") String userName, @Mixin DataOption option) {
        administer(
                "staff.reinstated",
                userName,
                staff -> records.credentials()
                        .withNewPassword(password -> staff.reinstate(find(staff, userName), password)));
    }

    private void administer(String doneKey, String userName, Consumer<Staff> work) {
        String done = records.use(command(), clinic -> {
            work.accept(clinic.staff());
            return Messages.text(doneKey, userName);
        });
        command().commandLine().getErr().println(done);
    }

    private CommandSpec command() {
        return Records.running(requireNonNull(spec));
    }

    private static Member find(Staff staff, String userName) {
        return staff.members().stream()
                .filter(member -> member.answersTo(userName))
                .findFirst()
                .orElseThrow(() -> new Refusal("staff.unknown", userName));
    }

    private static List<Object> row(Member member) {
        String roles = member.actor().roles().stream().map(Role::name).collect(Collectors.joining(" "));
        String status = member.hasPassword() || member.standing().gone()
                ? member.standing().name()
                : "no_password";
        return List.of(
                member.userName(),
                member.actor().fullName(),
                roles.toLowerCase(Locale.ROOT),
                status.toLowerCase(Locale.ROOT));
    }
}
