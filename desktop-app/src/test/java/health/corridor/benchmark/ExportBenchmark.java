package health.corridor.benchmark;

import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.demo.SteppedWalk;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulator;
import health.corridor.exchange.archive.ResearchZip;
import health.corridor.exchange.symptoms.SymptomFile;
import health.corridor.exchange.table.Choices;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.concurrent.CompletableFuture;

/** Times the research export of a large clinic, and the saves of a walk test that runs meanwhile. */
public final class ExportBenchmark {
    private static final int ROWS_EACH = 100;
    private static final long SAVE_EVERY_MS = 250;

    private ExportBenchmark() {}

    /** Takes a new folder, and optionally the number of patients (10,000). */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        int patients = args.length > 1 ? Integer.parseInt(args[1]) : 10_000;
        Path table = folder.resolve("symptoms.csv");
        new MadeUpTables(patients, ROWS_EACH, TODAY.toLocalDate().minusDays(1), 1)
                .writeSymptoms(table, MadeUpTables.Order.BY_PATIENT);
        try (TestClinic records = new TestClinic(folder.resolve("clinic"))) {
            Clinic clinic = records.clinic;
            SymptomFile importer = new SymptomFile(true);
            importer.store(
                    importer.read(table, Choices.NONE, clinic.timing(), Progress.NONE)
                            .content(),
                    clinic.imports(),
                    Progress.NONE);
            SteppedWalk walk = records.start(
                    records.addPractice(Form.EMPTY), TODAY, Simulator.record(Scenario.seeded(1), 360), Form.EMPTY);
            walk.at(1);
            Path file = folder.resolve("research.zip");

            long beganNs = System.nanoTime();
            CompletableFuture<String> export = CompletableFuture.supplyAsync(() -> ResearchZip.write(
                    file, clinic.disclosures().research(form("who", "EVERYONE"), Progress.NONE), Progress.NONE));
            LongSummaryStatistics savesMs = new LongSummaryStatistics();
            while (!export.isDone()) {
                long saveNs = System.nanoTime();
                walk.at(1 + (savesMs.getCount() + 1) * SAVE_EVERY_MS / 1000.0);
                savesMs.accept((System.nanoTime() - saveNs) / 1_000_000);
                Thread.sleep(SAVE_EVERY_MS);
            }
            System.out.println(export.join());
            System.out.printf(
                    Locale.ROOT,
                    "%.1f s and %d kB; %d saves meanwhile took %.0f ms on average and %d ms at worst%n",
                    (System.nanoTime() - beganNs) / 1e9,
                    Files.size(file) >> 10,
                    savesMs.getCount(),
                    savesMs.getAverage(),
                    savesMs.getMax());
            walk.review();
        }
    }
}
