package health.corridor.benchmark;

import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;

import health.corridor.clinic.audit.AuditLog;
import health.corridor.clinic.audit.Kind;
import health.corridor.clinic.core.AuditEntry;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Progress;
import health.corridor.testing.TestClinic;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.logging.LogManager;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Searches, exports and verifies a made-up log of a million entries over five years. The argument is a new folder. */
public final class AuditBenchmark {
    private static final int ENTRIES = Integer.getInteger("entries", 1_000_000);
    private static final int A_COMMIT = 10_000;
    private static final int SECONDS_APART = 5 * 365 * 86_400 / ENTRIES;
    private static final List<String> DEEDS = List.of(
            "SEARCH_PATIENTS",
            "VIEW_PATIENT",
            "VIEW_TRENDS",
            "VIEW_WORKLIST",
            "VIEW_ALERTS",
            "RECORD_ASSESSMENT",
            "SIGN_IN",
            "PRINT_SUMMARY");

    private AuditBenchmark() {}

    public static void main(String[] args) {
        LogManager.getLogManager().reset();
        Path folder = Path.of(args[0]);
        try (TestClinic records = new TestClinic(folder)) {
            AuditLog log = records.clinic.audit();
            time("writing", () -> fill(records));
            for (Form search : List.of(
                    Form.EMPTY,
                    form("kind", Kind.PRINT),
                    form("patient", "T-1"),
                    form("kind", Kind.EMERGENCY),
                    form("kind", Kind.DENIAL),
                    form("kind", Kind.OTHER),
                    form("from", "1 Jun 2022", "to", "1 Jun 2022"),
                    form("from", "1 Jun 2022", "to", "30 Jun 2022", "kind", Kind.VIEW),
                    form("to", "31 Dec 2024"),
                    form("user", TestClinic.USER),
                    form("user", TestClinic.USER, "kind", Kind.PRINT))) {
                time("search " + search.fields(), () -> log.search(search, AuditLog.NEWEST));
            }
            time("export", () -> log.export(Form.EMPTY, () -> {}, line -> {}, Progress.NONE));
            time("verify", () -> log.verify(Form.EMPTY, Progress.NONE));
            long bytes = records.sql(sql -> sql.select("SELECT DISK_SPACE_USED('AUDIT_ENTRY')")
                    .mapTo(Long.class)
                    .one());
            System.out.println(bytes / ENTRIES + " bytes an entry");
        }
        System.out.println(folder.resolve("records.mv.db").toFile().length() / 1_000_000 + " MB");
    }

    /** The one user with an account left after a year. */
    private static void fill(TestClinic records) {
        Random random = new Random(1);
        List<PatientId> patients = Stream.concat(
                        Stream.of(records.addPractice(Form.EMPTY).id()),
                        Stream.generate(() -> new PatientId(new UUID(random.nextLong(), random.nextLong()))))
                .limit(2000)
                .toList();
        for (int from = 0; from < ENTRIES; from += A_COMMIT) {
            List<AuditEntry> entries = IntStream.range(from, from + A_COMMIT)
                    .mapToObj(i -> new AuditEntry(
                            TODAY.minusSeconds((long) (ENTRIES - i) * SECONDS_APART)
                                    .toOffsetDateTime(),
                            i < ENTRIES / 5 && i % 4 == 0 ? TestClinic.USER : "user" + random.nextInt(12),
                            i % 300_000 == 0 ? "EMERGENCY_ACCESS" : DEEDS.get(random.nextInt(DEEDS.size())),
                            patients.get(random.nextInt(patients.size())),
                            ""))
                    .toList();
            records.sql(sql -> {
                records.session.gate().chain().append(sql, entries);
                return sql;
            });
        }
    }

    private static void time(String what, Runnable work) {
        long start = System.nanoTime();
        work.run();
        System.out.printf(Locale.ROOT, "%7.2f s  %s%n", (System.nanoTime() - start) / 1e9, what);
    }
}
