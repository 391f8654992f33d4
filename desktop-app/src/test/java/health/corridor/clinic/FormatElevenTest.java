package health.corridor.clinic;

import static health.corridor.testing.TestClinic.USER;
import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.refusedFields;
import static health.corridor.testing.TestClinic.timing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.activity.ActivityClassifier;
import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Member;
import health.corridor.clinic.access.Restorer;
import health.corridor.clinic.access.Restorer.Claim;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.patients.Patient;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.exchange.pdf.WalkPdf;
import health.corridor.testing.AllRows;
import health.corridor.testing.Merging;
import health.corridor.testing.Pdfs;
import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link ReleaseFixtures} wrote at format 11. It is never regenerated: every later release must open it, whole. */
class FormatElevenTest {
    private static final Path STORED = Path.of("src/test/resources/health/corridor/clinic/format-11");
    private static final char[] PASSWORD = TestClinic.PASSWORD.toCharArray();

    @TempDir
    Path folder;

    @Test
    void theFolderOpens() throws IOException {
        for (String name : List.of("keys.properties", "records.mv.db", "records.check")) {
            Files.copy(STORED.resolve("clinic").resolve(name), folder.resolve(name));
        }
        try (FrontDoor door = FrontDoor.open(folder, timing())) {
            assertWhole(door);
        }
    }

    @Test
    void theBackupOpensWithThePasswordAndRestoresWithTheRecoveryKey() throws IOException {
        Path backup = STORED.resolve("clinic.corridor-backup");
        assertThat(Restorer.check(backup, Claim.user(USER, PASSWORD), Progress.NONE))
                .isEqualTo(TestClinic.TODAY.toOffsetDateTime());
        try (FrontDoor door = FrontDoor.open(folder, timing())) {
            door.restorer().restore(backup, Claim.recoveryKey(writtenDown("recoveryKey")), false, Progress.NONE);
            assertWhole(door);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"default.model", "tree.model"})
    void aModelReadsTheRecording(String name) {
        RecordingFolder recording = RecordingFolder.open(STORED.resolve("recording"));
        ActivityModel model = ActivityModel.read(STORED.resolve(name));
        ActivityClassifier classifier = ActivityClassifier.lookingAhead(model);
        AtomicInteger samples = new AtomicInteger();

        recording.play(block -> {
            samples.addAndGet(block.size());
            classifier.accept(block);
        });

        List<ActivitySpan> spans = classifier.finish();
        assertThat(spans).extracting(ActivitySpan::label).containsExactly("walking", "standing");
        assertThat(spans.get(0).endS()).isCloseTo(10, within(1.0));
        assertThat(model.card().credit()).isEqualTo("The simulator");
        assertThat(samples).hasValue(2000);
        assertThat(recording.labels()).extracting(LabelSpan::label).containsExactly("walking", "standing");
        assertThat(recording.vitals()).hasSize(20);
        assertThat(recording.metadata().simulated()).isTrue();
        assertThat(recording.metadata().startedAt()).contains(TestClinic.TODAY.toOffsetDateTime());
    }

    private static void assertWhole(FrontDoor door) throws IOException {
        assertThat(refusedFields(() -> door.signIn("gone", PASSWORD))).containsExactly("password");
        try (Session session = door.signIn(USER, PASSWORD)) {
            Clinic clinic = Clinic.of(session);
            Patient kept = clinic.patients().search("T-2").get(0);
            UUID test = clinic.walkTests().history(kept.id()).tests().get(0).id();

            assertThat(kept.details().recordNumber()).isEqualTo("T-1");
            assertThat(kept.details().allergies()).containsExactly("Latex", "Penicillin");
            assertThat(clinic.summaries().toExport(kept.id()).assessments()).hasSize(2);
            assertThat(clinic.alerts().of(kept.id()).open()).isNotEmpty();
            assertThat(Pdfs.onePage(WalkPdf.bytes(clinic.walkTests().report(test))))
                    .contains("12 m = 1 × 10 m + 2 m");
            assertThat(clinic.walkTests().replay(test).frameAt(15).motion().distanceM())
                    .isBetween(10.0, 12.0);
            assertThat(clinic.staff().members())
                    .extracting(Member::userName)
                    .containsExactlyInAnyOrder("gone", "new", USER);
            assertThat(clinic.security().idleTime().minutes()).isEqualTo(25);
            assertThat(clinic.audit()
                            .verify(form("fingerprint", writtenDown("fingerprint")), Progress.NONE)
                            .entries())
                    .isGreaterThan(21);

            Merging.undo(clinic, clinic.merges().into(kept.id()).get(0));
            assertThat(clinic.walkTests().history(kept.id()).tests()).isEmpty();
            assertThat(AllRows.of(session).get("PRESCRIPTION_STEP"))
                    .singleElement()
                    .asString()
                    .contains("Morphine");
        }
    }

    private static String writtenDown(String name) throws IOException {
        Properties notes = new Properties();
        notes.load(new StringReader(Files.readString(STORED.resolve("written-down.properties"))));
        return notes.getProperty(name);
    }
}
