package health.corridor.mishaps;

import static health.corridor.testing.TestClinic.PASSWORD;
import static health.corridor.testing.TestClinic.USER;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Restorer;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.SampleChunks;
import health.corridor.clinic.demo.SteppedSource;
import health.corridor.clinic.demo.SteppedWalk;
import health.corridor.clinic.patients.Patient;
import health.corridor.drivers.source.Origin;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulation;
import health.corridor.drivers.source.Simulator;
import health.corridor.exchange.symptoms.SymptomFile;
import health.corridor.exchange.table.Choices;
import health.corridor.exchange.table.Importer;
import health.corridor.exchange.table.TableFile;
import health.corridor.store.Headway;
import health.corridor.testing.TestClinic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The work that mishaps befall. */
final class Chores {
    static final double WALK_S = 30;
    static final int IMPORTED_ROWS = 1000;

    private static final Simulation WALKED = Simulator.record(Scenario.seeded(1), WALK_S);

    private Chores() {}

    static FrontDoor door(Path folder) {
        return FrontDoor.openForDemo(folder, TestClinic.timing());
    }

    static Session signIn(FrontDoor door) {
        return door.signIn(USER, PASSWORD.toCharArray());
    }

    static void signInOnce(Path folder) {
        try (FrontDoor door = door(folder)) {
            signIn(door).close();
        }
    }

    static Restorer.Claim claim() {
        return Restorer.Claim.user(USER, PASSWORD.toCharArray());
    }

    static Patient addPatient(Session session) {
        return Clinic.of(session)
                .patients()
                .add(TestClinic.PATIENT.with("simulated", true).with("recordNumber", UUID.randomUUID()));
    }

    static SteppedWalk startWalk(Session session, Patient patient) {
        SteppedSource source = new SteppedSource("Simulator", Origin.SIMULATED, WALKED.recording(), WALKED.vitals());
        return new SteppedWalk(session, TestClinic.timing().wall(), patient.id(), source, TestClinic.SETUP);
    }

    /** Asserts that a test has every sample up to a time, bit for bit. */
    static void assertSamples(Session session, UUID test, double untilS) {
        List<Signal> stored = SampleChunks.decode(session.gate()
                .glance(
                        Action.VIEW_WALKS,
                        work -> work.sql()
                                .select("SELECT samples FROM walk_chunk WHERE test_id = ? ORDER BY seq", test)
                                .mapTo(byte[].class)
                                .list()));
        List<Signal> sent = new ArrayList<>();
        WALKED.recording().play(sent::add);
        assertThat(SampleChunks.encode(until(stored, untilS))).isEqualTo(SampleChunks.encode(until(sent, untilS)));
    }

    /** Writes a symptom table for new patients, whose record numbers start with the tag. */
    static Path table(Path file, String tag) {
        TableFile.write(file, rows -> {
            rows.accept(Arrays.asList("patient", "taken_at", "pain"));
            for (int row = 0; row < IMPORTED_ROWS; row++) {
                rows.accept(Arrays.asList(
                        tag + "-" + row / 50, TestClinic.TODAY.toLocalDate().minusDays(1 + row % 50), row % 11));
            }
        });
        return file;
    }

    static void importSymptoms(Session session, Path table) {
        store(session, new SymptomFile(true), table);
    }

    static <T> void store(Session session, Importer<T> importer, Path table) {
        T batch = importer.read(table, Choices.NONE, TestClinic.timing(), Progress.NONE)
                .content();
        importer.store(batch, Clinic.of(session).imports(), Progress.NONE);
    }

    static int importedRows(Session session, String tag) {
        return count(
                session, "assessment a JOIN patient p ON p.id = a.patient_id WHERE p.record_number LIKE ?", tag + "-%");
    }

    static void rotateKey(Session session) {
        session.vault().rotate(Set.of("user." + USER), Headway.NONE);
    }

    static int count(Session session, String from, Object... values) {
        return session.gate()
                .glance(
                        Action.VERIFY_AUDIT,
                        work -> work.sql()
                                .select("SELECT COUNT(*) FROM " + from, values)
                                .mapTo(Integer.class)
                                .one());
    }

    private static List<Signal> until(List<Signal> blocks, double untilS) {
        return blocks.stream()
                .map(block -> block.slice(0, block.indexAt(untilS)))
                .filter(block -> block.size() > 0)
                .toList();
    }
}
