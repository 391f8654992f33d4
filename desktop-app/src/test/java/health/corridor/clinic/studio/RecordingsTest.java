package health.corridor.clinic.studio;

import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.Studied;
import health.corridor.testing.TestClinic;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecordingsTest extends SharedClinic {
    private Recordings recordings;
    private Study study;
    private Participant person;

    @BeforeEach
    void enrol() {
        recordings = records.clinic.studio().recordings();
        study = Studied.study(records.clinic);
        person = Studied.participant(records.clinic, study);
    }

    @Test
    void everySampleComesBackInStepWithTheOtherSensorsWhateverTheOffset() {
        Signal wrist = Studied.noise(Placement.WRIST, 4400);
        UUID id = add(Recording.of(List.of(wrist, Studied.noise(Placement.PHONE, 200))), Progress.NONE)
                .id();

        StudyRecording shifted = recordings.saveOffset(id, Placement.PHONE, -90);

        List<Signal> blocks = played(recordings.open(id));
        assertThat(blocks).map(block -> block.timesS()[0]).isSorted().startsWith(-90.0);
        Signal read = Signal.join(blocks.stream()
                .filter(block -> block.placement() == Placement.WRIST)
                .toList());
        assertThat(Arrays.equals(read.timesS(), wrist.timesS()) && Arrays.equals(read.column(2), wrist.column(2)))
                .isTrue();
        assertThat(shifted.durationS()).isCloseTo(4490, within(0.03));
        assertThat(played(recordings.openWithoutOffsets(id)).get(0).timesS()[0]).isZero();
    }

    @Test
    void whatIsKnownOfTheDevicesIsKept() {
        RecordingMetadata known = RecordingMetadata.empty()
                .withStartedAt(OffsetDateTime.parse("2026-02-01T08:00:00+05:45"))
                .withDevice(Placement.LEFT_FOOT, "Insole")
                .withStandingLoad(Placement.LEFT_FOOT, 300)
                .withCellPositions(Placement.LEFT_FOOT, List.of(new RecordingMetadata.CellPosition(0.2, 0.9)));

        assertThat(add(known).metadata()).isEqualTo(known);
    }

    @Test
    void anImportIsUnseenAndHoldsNobodyUpAndACancelledOneLeavesNothing() {
        long before = rows();
        Progress cancelling = (step, done, total) -> {
            if (done > 4300) {
                assertThat(rows()).isGreaterThan(before + 1);
                assertThat(CompletableFuture.supplyAsync(() -> Studied.recording(records.clinic, person))
                                .join()
                                .name())
                        .isEqualTo("Morning");
                assertThat(recordings.ofStudy(study.id())).hasSize(1);
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> add(Recording.of(List.of(Studied.noise(Placement.WRIST, 4400))), cancelling))
                .isInstanceOf(CancellationException.class);

        assertThat(rows()).as("the other recording and its one chunk").isEqualTo(before + 2);
    }

    @Test
    void whatAKilledImportLeftIsRemovedByALaterOne() {
        UUID left = add(RecordingMetadata.empty()).id();
        records.sql(sql -> sql.execute("UPDATE recording SET stage = 'IMPORTING' WHERE id = ?", left));
        long before = rows();

        Studied.recording(records.on(TestClinic.TODAY.plusHours(2)), person);

        assertThat(rows()).isEqualTo(before);
    }

    @Test
    void anEmptyOrEndlessRecordingIsRefused() {
        Signal second = Studied.noise(Placement.WRIST, 1);

        assertThatThrownBy(() -> add(Recording.of(List.of()), Progress.NONE)).hasMessageContaining("no samples");
        assertThatThrownBy(() -> add(Recording.of(List.of(second, second.shifted(1e6))), Progress.NONE))
                .hasMessageContaining("7 days");
        assertThat(recordings.ofStudy(study.id())).isEmpty();
    }

    @Test
    void labelsAreSavedUnderAVersionAndSummedWithoutProposals() {
        UUID id = Studied.recording(
                        records.clinic, person, span(0, 10, "legs", "sitting"), span(10, 20, "legs", "walking"))
                .id();
        int first = recordings.labels(id).version();
        List<StudySpan> edited = List.of(
                StudySpan.of(span(5, 15, "hands", "knitting")),
                StudySpan.of(span(0, 10, "legs", "sitting")),
                new StudySpan(new LabelSpan(10, 30, "legs", "running", StudySpan.MODEL), 0.4));

        int second = recordings.saveLabels(id, first, edited);

        assertThat(recordings.labels(id)).isEqualTo(new Labels(second, edited));
        assertThat(recordings.get(id).labels())
                .isEqualTo(new LabelTotals(
                        Map.of("hands", Map.of("knitting", 10.0), "legs", Map.of("sitting", 10.0)), 15, 1));
        assertThat(records.clinic.studio().studies().labels(study.id()).get("hands"))
                .endsWith("knitting");
        assertThatThrownBy(() -> recordings.saveLabels(id, first, List.of())).hasMessageContaining("changed");
    }

    @Test
    void labelledTimeCountsOnlyAsFarAsTheSamplesReach() {
        StudyRecording stored = Studied.recording(
                records.clinic, person, span(-30, 10, "legs", "sitting"), span(100, 200, "legs", "lying"));

        assertThat(stored.labels().on("legs")).isEqualTo(Map.of("sitting", 10.0));
        assertThat(recordings
                        .saveOffset(stored.id(), Placement.WRIST, -5)
                        .labels()
                        .coveredS())
                .isEqualTo(15);
    }

    @Test
    void labelsOfOneTrackMayOverlapOnlyByRounding() {
        UUID id = Studied.recording(
                        records.clinic, person, span(0, 10.01, "legs", "sitting"), span(10, 20, "legs", "walking"))
                .id();
        Labels labels = recordings.labels(id);
        List<StudySpan> overlapping = List.of(labels.spans().get(0), StudySpan.of(span(9, 12, "legs", "lying")));

        assertThat(labels.plain()).map(LabelSpan::startS).containsExactly(0.0, 10.01);
        assertThatThrownBy(() -> recordings.saveLabels(id, labels.version(), overlapping))
                .hasMessageContainingAll("sitting", "lying", "overlap", "9.00");
        assertThat(recordings.labels(id)).isEqualTo(labels);
    }

    @ParameterizedTest
    @EnumSource(Use.class)
    void aWithdrawalStopsWhatWasListedOrOpenedBeforeIt(Use use) {
        UUID id = Studied.recording(records.clinic, person, span(0, 10, "hands", "typing"))
                .id();
        List<StudyRecording> listed = recordings.usable(study.id());
        Recording opened = recordings.open(id, use).samples();
        assertThat(recordings.labelled(listed, use, Progress.NONE))
                .map(LabelledRecording::person)
                .containsExactly("P01");

        records.clinic.studio().studies().withdrawConsent(person.id(), Form.EMPTY);

        assertThat(recordings.usable(study.id())).isEmpty();
        assertThat(List.<Runnable>of(
                        () -> played(opened),
                        () -> recordings.labelled(listed, use, Progress.NONE),
                        () -> recordings.confirmUsable(listed, use),
                        () -> recordings.open(id),
                        () -> recordings.labels(id),
                        () -> Studied.recording(records.clinic, person)))
                .allSatisfy(attempt -> assertThatThrownBy(attempt::run).hasMessageContaining("P01 has withdrawn"));
    }

    @Test
    void simulatedAndRetractedRecordingsAreListedButNeverUsed() {
        StudyRecording simulated = add(RecordingMetadata.empty().withSimulated(true));
        StudyRecording first = add(RecordingMetadata.empty());
        StudyRecording wrong =
                recordings.retract(recordings.rename(first, form("name", "Stairs")), form("reason", "Another person"));

        assertThat(recordings.ofParticipant(person.id())).containsExactly(simulated, wrong);
        assertThat(recordings.usable(study.id())).isEmpty();
        assertThat(played(recordings.open(simulated.id()))).isNotEmpty();
        assertThatThrownBy(() -> recordings.open(simulated.id(), Use.EXPORT)).hasMessageContaining("simulated");
        assertThatThrownBy(() -> recordings.open(wrong.id(), Use.TRAINING))
                .hasMessageContaining("Stairs was entered in error");
        assertThatThrownBy(() -> recordings.rename(first, form("name", "Back"))).hasMessageContaining("changed");
    }

    @Test
    void oneCodeInTwoStudiesIsTwoPeople() {
        Participant namesake = Studied.participant(records.clinic, Studied.study(records.clinic));
        List<StudyRecording> both =
                List.of(Studied.recording(records.clinic, person), Studied.recording(records.clinic, namesake));

        assertThat(recordings.labelled(both, Use.TRAINING, Progress.NONE))
                .map(LabelledRecording::person)
                .doesNotHaveDuplicates()
                .allMatch(code -> code.endsWith("/P01"));
    }

    private StudyRecording add(Recording samples, Progress progress) {
        return recordings.add(person.id(), "Long", samples, List.of(), null, "Test", progress);
    }

    private StudyRecording add(RecordingMetadata known) {
        Recording samples = Recording.of(List.of(Studied.noise(Placement.LEFT_FOOT, 5)));
        return recordings.add(
                person.id(), new Provenance("Short", Purpose.STUDY, "Test", known), samples, List.of(), Progress.NONE);
    }

    private long rows() {
        return records.sql(
                sql -> sql.select("SELECT (SELECT COUNT(*) FROM recording) + (SELECT COUNT(*) FROM recording_chunk)")
                        .mapTo(Long.class)
                        .one());
    }

    private static LabelSpan span(double startS, double endS, String track, String label) {
        return new LabelSpan(startS, endS, track, label, StudySpan.PERSON);
    }

    private static List<Signal> played(Recording recording) {
        List<Signal> blocks = new ArrayList<>();
        recording.play(blocks::add);
        return blocks;
    }
}
