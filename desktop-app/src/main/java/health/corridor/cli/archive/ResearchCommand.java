package health.corridor.cli.archive;

import static java.util.Objects.requireNonNull;

import health.corridor.cli.TerminalProgress;
import health.corridor.cli.records.DataOption;
import health.corridor.cli.records.Records;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.research.Cohort;
import health.corridor.exchange.archive.ResearchZip;
import health.corridor.text.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code export research}. */
@Command(
        name = "research",
        mixinStandardHelpOptions = true,
        description = "Writes de-identified tables and their data dictionary, as a ZIP file. For doctors only.")
public final class ResearchCommand implements Runnable {
    private final Records records;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    @Mixin
    private ZipOption out = new ZipOption();

    @Option(
            names = "--patient",
            paramLabel = "NUMBER",
            description = "Only the patient with this record number. Repeat it for more.")
    private List<String> patients = new ArrayList<>();

    @Option(names = "--group", paramLabel = "NAME", description = "Only the patients of this saved group.")
    private @Nullable String group;

    /** The command, on these records. */
    public ResearchCommand(Records records) {
        this.records = records;
    }

    @Override
    public void run() {
        CommandLine line = requireNonNull(spec).commandLine();
        Path file = out.file(line);
        // A script's unset variable must not turn a few patients' export into everyone's.
        if (patients.stream().anyMatch(String::isBlank)) {
            throw new ParameterException(line, Messages.text("transfer.blankPatient"));
        }
        if (group != null && (group.isBlank() || !patients.isEmpty())) {
            throw new ParameterException(line, Messages.text("research.badGroup"));
        }
        Cohort.Who who =
                group != null ? Cohort.Who.GROUP : patients.isEmpty() ? Cohort.Who.EVERYONE : Cohort.Who.NUMBERS;
        Form chosen = Form.EMPTY.with("who", who).with("group", group).with("numbers", patients);
        Progress progress = new TerminalProgress(line.getErr());
        String done = records.use(
                line.getCommandSpec(),
                clinic -> ResearchZip.write(file, clinic.disclosures().research(chosen, progress), progress));
        line.getErr().println(done);
    }
}
