package health.corridor.exchange.audit;

import health.corridor.clinic.audit.AuditLine;
import health.corridor.clinic.audit.AuditLog;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** What a search of the audit log finds, as the rows of a table. */
public final class AuditSheet {
    private static final List<String> HEADER =
            List.of("entry", "time", "user", "kind", "deed", "description", "patient", "simulated", "flag", "detail");

    private AuditSheet() {}

    /** Gives the header and then the entries to the receiver, and returns how many they were. */
    public static long write(AuditLog log, Form search, Consumer<? super List<?>> receiver, Progress progress) {
        return log.export(search, () -> receiver.accept(HEADER), line -> receiver.accept(row(line)), progress);
    }

    private static List<Object> row(AuditLine line) {
        return List.of(
                line.number(),
                line.entry().at(),
                line.entry().actor(),
                line.kind().name().toLowerCase(Locale.ROOT),
                line.entry().deed(),
                line.what(),
                line.recordNumber(),
                line.simulated() ? "yes" : "",
                line.flag(),
                line.detail());
    }
}
