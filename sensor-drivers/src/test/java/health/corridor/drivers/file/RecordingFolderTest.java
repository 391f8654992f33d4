package health.corridor.drivers.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class RecordingFolderTest {
    private static final String LONG = Folders.pressure(Folders.every(0.01, 0, 60_000));

    @TempDir
    Path scratch;

    private static Stream<Thread> readingThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("read-"));
    }

    @Test
    void placementsOfAnyRateAreInterleavedAcrossAGapOfAYearAndPlayAgainAlike() {
        String gapped =
                Folders.pressure(DoubleStream.concat(Folders.every(0.08, 0, 3000), Folders.every(0.08, 3.2e7, 50)));
        RecordingFolder recording = RecordingFolder.open(
                Folders.with(scratch, "left_foot.csv.gz", Folders.gzip(LONG), "phone.csv", gapped));
        List<Signal> blocks = new ArrayList<>();

        recording.play(blocks::add);

        assertThat(blocks.stream().map(block -> block.timesS()[0]).toList()).isSorted();
        assertThat(blocks).allMatch(block -> block.timesS()[block.size() - 1] - block.timesS()[0] < 10);
        assertThat(blocks.stream().mapToInt(Signal::size).sum()).isEqualTo(63_050);
        assertThat(Folders.samples(recording)).isEqualTo(Folders.samples(Recording.of(blocks)));
    }

    @Test
    void aConsumerThatThrowsLeavesNoThreadBehind() {
        RecordingFolder recording =
                RecordingFolder.open(Folders.with(scratch, "left_foot.csv", LONG, "wrist.csv", LONG));

        assertThatThrownBy(() -> recording.play(block -> {
                    throw new IllegalStateException("enough");
                }))
                .hasMessage("enough");
        assertThat(readingThreads()).isEmpty();
    }

    @Test
    void anInterruptCancelsThePlaying() {
        RecordingFolder recording = RecordingFolder.open(Folders.with(scratch, "left_foot.csv", LONG));

        assertThatThrownBy(() -> recording.play(block -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(readingThreads()).isEmpty();
    }

    @Test
    void labelsAreNotReadUntilAskedFor() {
        RecordingFolder recording =
                RecordingFolder.open(Folders.with(scratch, "wrist.csv", "time_s,p1\n0,1", "labels.csv", "rubbish"));

        assertThat(Folders.signals(recording)).hasSize(1);
        assertThat(recording.vitals()).isEmpty();
        assertThat(recording.metadata()).isEqualTo(RecordingMetadata.empty());
        assertThatThrownBy(recording::labels).isInstanceOf(BadInputException.class);
    }

    @Test
    void anOximetersCodesForNoReadingAreMissingValues() {
        String vitals = "time_s,heart_rate_bpm,spo2_percent,doubtful\n0,0,0,0\n1,511,127,1";

        assertThat(RecordingFolder.open(Folders.with(scratch, "wrist.csv", "time_s,p1\n0,1", "vitals.csv", vitals))
                        .vitals())
                .containsExactly(
                        new Vitals(0, Double.NaN, Double.NaN, false), new Vitals(1, Double.NaN, Double.NaN, true));
    }

    /** This text must open for ever, whatever the writer comes to write. */
    @Test
    void versionOneOfTheMetadataOpens() {
        String json = """
                {"format_version": 1, "started_at": "2026-03-14T09:30:00+01:00", "simulated": true, "added_later": {},
                 "sensors": {"left_foot": {"device": "Insole 7", "standing_load": 350, "cell_positions": [[0.5, 0.1]]}}}
                """;
        Path folder = Folders.with(
                scratch, "left_foot.csv", "time_s,p1\n0,1", "recording.json", json.getBytes(StandardCharsets.UTF_16));

        RecordingMetadata metadata = RecordingFolder.open(folder).metadata();

        assertThat(metadata.simulated()).isTrue();
        assertThat(metadata.startedAt()).hasValue(OffsetDateTime.parse("2026-03-14T09:30+01:00"));
        assertThat(metadata.device(Placement.LEFT_FOOT)).hasValue("Insole 7");
        assertThat(metadata.standingLoad(Placement.LEFT_FOOT)).hasValue(350);
        assertThat(metadata.standingLoad(Placement.RIGHT_FOOT)).isEmpty();
        assertThat(metadata.cellPositions(Placement.LEFT_FOOT))
                .containsExactly(new RecordingMetadata.CellPosition(0.5, 0.1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2026-03-14 09:30:00+0100", "2026-03-14T08:30Z", "2026-03-14T09:30:00.000+01:00[Europe/Paris]"})
    void theStartMayBeSpeltInAnyUsualWay(String start) {
        Path folder = Folders.with(
                scratch, "wrist.csv", "time_s,p1\n0,1", "recording.json", "{\"startedAt\": \"" + start + "\"}");

        assertThat(RecordingFolder.open(folder).metadata().startedAt().orElseThrow())
                .isAtSameInstantAs(OffsetDateTime.parse("2026-03-14T08:30Z"));
    }

    @Test
    void aSetListsItsRecordingsInOrderWithoutHiddenOrUnrelatedFolders() throws IOException {
        for (String file :
                List.of("b/1/wrist.csv", "a/2/phone.csv.gz", "a/1/labels.csv", "a/plots/x.png", ".git/1/wrist.csv")) {
            Files.createDirectories(scratch.resolve(file).getParent());
            Files.createFile(scratch.resolve(file));
        }

        assertThat(RecordingSet.list(scratch))
                .containsExactly(
                        new RecordingSet.Entry("a", scratch.resolve("a/1")),
                        new RecordingSet.Entry("a", scratch.resolve("a/2")),
                        new RecordingSet.Entry("b", scratch.resolve("b/1")));
        assertThatThrownBy(() -> RecordingSet.list(scratch.resolve("a"))).hasMessageContaining("SET/PERSON/RECORDING");
    }
}
