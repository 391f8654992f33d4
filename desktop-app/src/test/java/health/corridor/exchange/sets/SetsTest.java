package health.corridor.exchange.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Provenance;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.drivers.convert.Answers;
import health.corridor.drivers.convert.Question;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.drivers.file.RecordingSet;
import health.corridor.drivers.file.RecordingWriter;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.Studied;
import health.corridor.testing.TestClinic;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class SetsTest extends SharedClinic {
    private static final SetExport.Choices FRESH = new SetExport.Choices(false, true, false);
    private static final LabelSpan SAT = new LabelSpan(1, 4.5, "legs", "sitting", "person");
    private static final LabelSpan PROPOSED = new LabelSpan(5, 8, "hands", "<knit&\"purl\">", "model");
    private static final Signal WRIST = Studied.noise(Placement.WRIST, 10);

    private Path scratch;
    private Studio studio;
    private Study study;
    private Participant first;

    @BeforeEach
    void startAStudy(@TempDir Path folder) {
        scratch = folder;
        studio = records.clinic.studio();
        study = Studied.study(records.clinic);
        first = Studied.participant(records.clinic, study);
    }

    @Test
    void anExportedSetImportsToTheSameSamplesAndLabels() {
        StudyRecording original = add(first, WRIST, SAT, PROPOSED);
        studio.recordings().saveOffset(original.id(), Placement.WRIST, 0.37);
        Path set = export(FRESH).folder();
        Study other = Studied.study(records.clinic);
        Form typed = Studied.CONSENT.with("credit", "Our lab").with("terms", "CC BY 4.0");

        assertThat(SetImport.run(studio, other.id(), SetFolder.list(set), typed, Progress.NONE))
                .isEqualTo(new SetImport.Outcome(1, 1, 0, List.of()));
        StudyRecording copy = studio.recordings().usable(other.id()).get(0);
        assertThat(samples(studio.recordings().open(copy.id())))
                .isEqualTo(samples(Recording.of(List.of(WRIST.shifted(0.37)))));
        assertThat(studio.recordings().labels(copy.id()).plain()).containsExactlyInAnyOrder(SAT, PROPOSED);
        assertThat(studio.studies().get(other.id()).terms()).isEqualTo("CC BY 4.0");
        RecordingFolder folder =
                RecordingFolder.open(RecordingSet.list(set).get(0).folder());
        LabelledRecording forTraining = LabelledRecording.of("s01", "r01", folder, folder.labels());
        assertThat(forTraining.labels("legs")).hasSize(1);
        assertThat(forTraining.labels("hands")).isEmpty();
    }

    @Test
    void nothingThatIdentifiesLeavesAndTheExportIsAudited() throws IOException {
        double epochS = 1_719_835_200;
        add(first, WRIST.shifted(epochS), new LabelSpan(epochS + 1, epochS + 4.5, "legs", "sitting", "person"));
        Participant withdrawn = Studied.participant(records.clinic, study);
        add(withdrawn, WRIST);
        studio.studies().withdrawConsent(withdrawn.id(), Form.EMPTY);
        long audited = exportsAudited();
        Path set = export(FRESH).folder();

        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(set)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(set.relativize(file)).append(Files.readString(file));
            }
        }
        assertThat(all).doesNotContain("Ada", "C4:27", "2024-", "17198352", "1.7198352", first.code(), study.name());
        assertThat(RecordingSet.list(set)).hasSize(1);
        assertThat(RecordingFolder.open(set.resolve("anon01/r01")).labels()).containsExactly(SAT);
        assertThat(exportsAudited()).isEqualTo(audited + 1);
        assertThat(export(new SetExport.Choices(true, false, false))
                        .folder()
                        .toFile()
                        .list())
                .containsExactly(first.code());
    }

    @Test
    void aNumberedFolderNeverBearsAParticipantsCode() {
        add(first, WRIST);
        for (String code : List.of("s01", "ANON01", "anon2-01")) {
            studio.studies().enrol(study.id(), Studied.CONSENT.with("code", code));
        }

        assertThat(export(new SetExport.Choices(false, false, false))
                        .folder()
                        .toFile()
                        .list())
                .containsExactly("anon3-01");
    }

    @Test
    void labelStudioGetsProposalsAsPredictionsAndAConfigurationThatFits() throws Exception {
        add(first, WRIST, SAT, PROPOSED);
        Path folder = export(FRESH).folder().resolve("label-studio");
        JsonNode task = new ObjectMapper()
                .readTree(folder.resolve("tasks.json").toFile())
                .get(0);
        Document config = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("config.xml").toFile());

        assertThat(task.at("/annotations/0/result")).hasSize(1);
        assertThat(task.at("/annotations/0/result/0/value"))
                .hasToString("{\"start\":1.0,\"end\":4.5,\"instant\":false,\"timeserieslabels\":[\"sitting\"]}");
        assertThat(task.at("/predictions/0/result/0/from_name").asText()).isEqualTo("hands");
        assertThat(XPathFactory.newInstance().newXPath().evaluate("//*[@name='hands']/Label[last()]/@value", config))
                .isEqualTo(PROPOSED.label());
        assertThat(task.at("/data/csv").asText()).endsWith("label-studio/anon01_r01.csv");
        assertThat(Files.readAllLines(folder.resolve("anon01_r01.csv")))
                .startsWith("time_s,wrist_acceleration")
                .hasSizeBetween(251, 252);
    }

    @Test
    void cancellingOrAWithdrawalOnTheWayLeavesNoFile() {
        add(first, WRIST);
        Progress cancel = (step, done, total) -> {
            throw new CancellationException();
        };
        Progress withdraw = (step, done, total) -> {
            if (done == 0) {
                studio.studies().withdrawConsent(first.id(), Form.EMPTY);
            }
        };

        assertThatThrownBy(() -> SetExport.run(studio, study.id(), scratch, FRESH, cancel))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> SetExport.run(studio, study.id(), scratch, FRESH, withdraw))
                .isInstanceOf(Refusal.class);
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void aSetIsNeverMergedIntoOtherPeopleAndResumesWithoutDoubles() throws IOException {
        Stream.of(first.code() + "/a", "Ann Lee/a", "Ann-Lee/a").forEach(path -> write(scratch.resolve(path)));
        Files.writeString(Files.createDirectories(scratch.resolve("Ann Lee/b")).resolve("wrist.csv"), "nonsense");
        SetFolder set = SetFolder.list(scratch);
        Form same = Studied.CONSENT.with("samePeople", true);

        assertThat(TestClinic.refusedFields(() -> SetImport.run(studio, study.id(), set, Form.EMPTY, Progress.NONE)))
                .containsExactlyInAnyOrder("basis", "prefix");
        studio.studies().withdrawConsent(first.id(), Form.EMPTY);
        SetImport.Outcome outcome = SetImport.run(studio, study.id(), set, same, Progress.NONE);
        assertThat(outcome.people()).isEqualTo(2);
        assertThat(outcome.added()).isEqualTo(2);
        assertThat(outcome.refused()).hasSize(2);
        assertThat(studio.studies().participant(first.id()).consented()).isFalse();
        assertThat(SetImport.run(studio, study.id(), set, same, Progress.NONE))
                .isEqualTo(new SetImport.Outcome(0, 0, 2, outcome.refused()));
    }

    @Test
    void ourOwnRecordingTakesAFurtherSensorAndKeepsItsLabels() throws IOException {
        Source own = new Source(write(scratch.resolve("own")), Answers.none());
        Path table = Files.writeString(scratch.resolve("insole.csv"), "time_s,p1\n0,1\n0.1,2\n0.2,3\n");
        Answers placed = Answers.none().with(Question.PLACEMENT, "left_foot");

        assertThat(Intake.read(List.of(own, new Source(table, Answers.none())), Progress.NONE)
                        .asks())
                .isTrue();
        StudyRecording stored = Intake.read(List.of(own, new Source(table, placed)), Progress.NONE)
                .checked()
                .orElseThrow()
                .store(studio, first.id(), Form.EMPTY.with("name", "Both"), Progress.NONE);
        assertThat(stored.placements()).containsExactly(Placement.LEFT_FOOT, Placement.WRIST);
        assertThat(studio.recordings().labels(stored.id()).plain()).containsExactly(SAT);
    }

    private StudyRecording add(Participant participant, Signal signal, LabelSpan... labels) {
        RecordingMetadata telling = RecordingMetadata.empty()
                .withStartedAt(OffsetDateTime.parse("2024-07-01T14:00+02:00"))
                .withDevice(Placement.WRIST, "C4:27:32:BE:25:5C");
        Provenance about = new Provenance("Ada at home", Purpose.STUDY, "Ada's watch", telling);
        return studio.recordings()
                .add(participant.id(), about, Recording.of(List.of(signal)), List.of(labels), Progress.NONE);
    }

    private SetExport.Outcome export(SetExport.Choices choices) {
        return SetExport.run(studio, study.id(), scratch, choices, Progress.NONE);
    }

    private long exportsAudited() {
        return records.sql(sql -> sql.select("SELECT COUNT(*) FROM audit_entry WHERE deed = 'EXPORT_STUDY'")
                .mapTo(Long.class)
                .one());
    }

    private static Path write(Path folder) {
        try (RecordingWriter writer = RecordingWriter.create(folder)) {
            writer.add(WRIST);
            writer.add(SAT);
            writer.finish(RecordingMetadata.empty());
        }
        return folder;
    }

    private static String samples(Recording recording) {
        List<Signal> blocks = new ArrayList<>();
        recording.play(blocks::add);
        Signal whole = Signal.join(blocks);
        return Arrays.deepToString(new Object[] {whole.timesS(), whole.column(0), whole.column(1), whole.column(2)});
    }
}
