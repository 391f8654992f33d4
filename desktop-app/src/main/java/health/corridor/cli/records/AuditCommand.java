package health.corridor.cli.records;

import static java.util.Objects.requireNonNull;

import health.corridor.cli.TerminalProgress;
import health.corridor.clinic.audit.Kind;
import health.corridor.clinic.core.Fingerprint;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.exchange.audit.AuditSheet;
import health.corridor.exchange.table.TableFile;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The audit log from the command line. */
@Command(name = "audit", mixinStandardHelpOptions = true, description = "Searches or verifies the audit log.")
public final class AuditCommand {
    private final Records records;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    /** The command, on these records. */
    public AuditCommand(Records records) {
        this.records = records;
    }

    @Command(
            name = "verify",
            mixinStandardHelpOptions = true,
            description = "Checks that no entry was edited, removed, added or moved, and prints the log's fingerprint.")
    void verify(
            @Mixin DataOption option,
            @Option(
                            names = "--fingerprint",
                            paramLabel = "EARLIER",
                            description =
                                    "Also check that the log still holds all that it did when it had this fingerprint.")
                    @Nullable
                    String earlier) {
        CommandLine line = subcommand("verify");
        Form typed = Form.EMPTY.with("fingerprint", earlier);
        Fingerprint head = records.use(
                line.getCommandSpec(), clinic -> clinic.audit().verify(typed, new TerminalProgress(line.getErr())));
        line.getOut().println(Messages.text("audit.intact", head.entries()));
        line.getOut().println(Messages.text("audit.fingerprint", head));
    }

    @Command(
            name = "search",
            mixinStandardHelpOptions = true,
            description = "Prints the entries that match as CSV, oldest first.")
    void search(@Mixin DataOption option, @Mixin Search search) {
        CommandLine line = subcommand("search");
        Path out = search.out;
        if (out != null && !out.toString().matches("(?is).*\\.(csv|xlsx)")) {
            throw new ParameterException(line, Messages.text("transfer.badTarget"));
        }
        TableFile.Rows rows = receiver -> records.use(
                line.getCommandSpec(),
                clinic ->
                        AuditSheet.write(clinic.audit(), search.form(), receiver, new TerminalProgress(line.getErr())));
        try {
            if (out == null) {
                TableFile.print(line.getOut(), rows);
            } else {
                TableFile.write(out, rows);
            }
        } catch (InvalidForm invalid) {
            Map.Entry<String, String> first =
                    invalid.errors().entrySet().iterator().next();
            if (line.getCommandSpec().findOption("--" + first.getKey()) == null) {
                throw invalid;
            }
            throw new Refusal(invalid, "audit.badOption", first.getKey(), first.getValue());
        }
        if (line.getOut().checkError()) {
            throw new Refusal("transfer.cutShort");
        }
    }

    /** A script's unset variable must not widen a search, or skip a check. */
    private CommandLine subcommand(String name) {
        CommandLine line = requireNonNull(requireNonNull(spec).subcommands().get(name));
        for (OptionSpec given : line.getParseResult().matchedOptions()) {
            if (given.stringValues().stream().anyMatch(String::isBlank)) {
                throw new ParameterException(line, Messages.text("audit.blankOption", given.longestName()));
            }
        }
        return line;
    }

    /** The options of a search. */
    static final class Search {
        @Option(
                names = "--from",
                paramLabel = "WHEN",
                description = "The first day or minute, as in 2026-03-14 or 2026-03-14T09:30.")
        private String from = "";

        @Option(names = "--to", paramLabel = "WHEN", description = "The last day or minute.")
        private String to = "";

        @Option(names = "--user", paramLabel = "NAME", description = "Only this user's entries.")
        private String user = "";

        @Option(
                names = "--kind",
                paramLabel = "KIND",
                description = "sign_in, view, change, print, export, denial, emergency or other.")
        private @Nullable Kind kind;

        @Option(names = "--patient", paramLabel = "NUMBER", description = "Only entries that name this record number.")
        private String patient = "";

        @Option(names = "--out", paramLabel = "FILE", description = "Write a .csv or .xlsx file instead.")
        private @Nullable Path out;

        Form form() {
            return new Form(Map.of("from", from, "to", to, "user", user, "patient", patient)).with("kind", kind);
        }
    }
}
