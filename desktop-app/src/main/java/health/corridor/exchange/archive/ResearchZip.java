package health.corridor.exchange.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.clinic.core.Progress;
import health.corridor.clinic.research.ResearchData;
import health.corridor.clinic.research.ResearchTable;
import health.corridor.clinic.research.Variable;
import health.corridor.text.Messages;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;

/** The research tables in one ZIP file, with their data dictionary. */
public final class ResearchZip {
    /** It tells neither the clinic nor the day. */
    public static final String SUGGESTED_NAME = "research-export.zip";

    /** The real time would date everyone's last entries. The format's very first day is one that Java adds a zone to. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    private ResearchZip() {}

    /** Writes the file, and returns a sentence on what it holds. */
    public static String write(Path file, ResearchData data, Progress progress) {
        List<ResearchTable<?>> tables = ResearchData.tables();
        Zip.write(file, NO_TIME, zip -> {
            String marking = data.simulated() ? Messages.text("research.simulated") + "\n\n" : "";
            zip.add("README.txt", (marking + Messages.text("research.readMe")).getBytes(UTF_8));
            zip.table(
                    "dictionary.csv",
                    List.of("table", "column", "type", "values", "meaning"),
                    receiver -> tables.forEach(
                            table -> table.variables().forEach(variable -> receiver.accept(entry(table, variable)))));
            for (ResearchTable<?> table : tables) {
                zip.table(
                        table.name() + ".csv",
                        table.variables().stream().map(Variable::name).toList(),
                        receiver -> data.rows(table, receiver, progress));
            }
        });
        String done = Messages.text("research.done", data.people(), file.toString());
        if (data.simulated()) {
            return done + " " + Messages.text("research.simulated");
        }
        return data.madeUpLeftOut() == 0 ? done : done + " " + Messages.text("research.leftOut", data.madeUpLeftOut());
    }

    private static List<String> entry(ResearchTable<?> table, Variable variable) {
        return List.of(
                table.name(),
                variable.name(),
                variable.kind().name().toLowerCase(Locale.ROOT),
                String.join(";", variable.values()),
                variable.meaning());
    }
}
