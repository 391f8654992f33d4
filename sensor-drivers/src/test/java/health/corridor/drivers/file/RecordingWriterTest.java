package health.corridor.drivers.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingWriterTest {
    private static final Signal ONE_SAMPLE = sample(1, 5);
    private static final Recording SHORT = Recording.of(List.of(ONE_SAMPLE));

    @TempDir
    Path scratch;

    private static Signal sample(double timeS, float value) {
        return new Signal(Placement.WRIST, Layout.of().withPressure(1), new double[] {timeS}, new float[][] {{value}});
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3.3, 1.8e9})
    void everyBitOfEveryValueComesBack(double startS) {
        Random random = new Random(5);
        Layout layout = Layout.of(Channel.ORIENTATION, Channel.MAGNETIC_FIELD).withPressure(12);
        double[] timesS = Folders.every(0.01, startS, 5000)
                .map(t -> t + 0.009 * random.nextDouble())
                .toArray();
        float[][] columns = new float[layout.columnCount()][timesS.length];
        float[] awkward = {Float.NaN, -0f, Float.MIN_VALUE, 7.038531e-26f, 1e14f, 0.001f, 9_999_999f};
        for (float[] column : columns) {
            for (int i = 0; i < column.length; i++) {
                column[i] = i < awkward.length
                        ? awkward[i]
                        : (float) (random.nextGaussian() * Math.pow(10, random.nextInt(16) - 8));
            }
        }
        Recording recording = Recording.of(List.of(new Signal(Placement.PHONE, layout, timesS, columns)));

        RecordingWriter.write(scratch.resolve("a/b"), recording, List.of(), RecordingMetadata.empty());

        assertThat(Folders.samples(RecordingFolder.open(scratch.resolve("a/b"))))
                .isEqualTo(Folders.samples(recording));
    }

    @Test
    void vitalsLabelsAndMetadataComeBackAndAppearOnlyAtTheFinish() {
        Path folder = scratch.resolve("walk");
        Vitals reading = new Vitals(0.1 + 0.2, Double.NaN, 93, true);
        LabelSpan span = new LabelSpan(0, 2.5, "legs", "a \"brisk\", long walk", "model");
        RecordingMetadata metadata = RecordingMetadata.empty()
                .withSimulated(true)
                .withStartedAt(OffsetDateTime.parse("2026-03-14T09:30:00.123456789-03:30"))
                .withDevice(Placement.WRIST, "Uhr \"Süd\"")
                .withStandingLoad(Placement.LEFT_FOOT, 1 / 3.0)
                .withCellPositions(Placement.LEFT_FOOT, List.of(new RecordingMetadata.CellPosition(0, 0.7)));

        try (RecordingWriter writer = RecordingWriter.create(folder)) {
            writer.add(ONE_SAMPLE);
            writer.add(reading);
            writer.add(span);
            assertThat(folder).doesNotExist();
            writer.finish(metadata);
        }

        RecordingFolder back = RecordingFolder.open(folder);
        assertThat(back.vitals()).containsExactly(reading);
        assertThat(back.labels()).containsExactly(span);
        assertThat(back.metadata()).isEqualTo(metadata);
    }

    @Test
    void neverOverwritesEvenWhatAppearsWhileItWrites() throws IOException {
        Path folder = scratch.resolve("walk");
        try (RecordingWriter writer = RecordingWriter.create(folder)) {
            writer.add(sample(9, 9));
            RecordingWriter.write(folder, SHORT, List.of(), RecordingMetadata.empty());

            assertThatThrownBy(() -> writer.finish(RecordingMetadata.empty()))
                    .hasMessageContaining("never overwritten");
        }

        assertThatThrownBy(() -> RecordingWriter.create(folder)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> RecordingWriter.create(folder.resolve("wrist.csv")))
                .isInstanceOf(BadInputException.class);
        assertThat(folder.resolve("wrist.csv")).hasContent("time_s,p1\n1,5");
        try (Stream<Path> entries = Files.list(scratch)) {
            assertThat(entries).containsExactly(folder);
        }
    }

    @Test
    void aWriteThatFailsLeavesNothingBehind() {
        Recording infinite = Recording.of(List.of(ONE_SAMPLE, sample(20, Float.POSITIVE_INFINITY)));

        for (Recording faulty : List.of(infinite, Recording.of(List.of()))) {
            assertThatThrownBy(() -> RecordingWriter.write(
                            scratch.resolve("walk"), faulty, List.of(), RecordingMetadata.empty()))
                    .isInstanceOfAny(IllegalArgumentException.class, BadInputException.class);
            assertThat(scratch).isEmptyDirectory();
        }
    }

    @Test
    void refusesWhatCouldNotBeReadBack() {
        try (RecordingWriter writer = RecordingWriter.create(scratch.resolve("walk"))) {
            writer.add(ONE_SAMPLE);

            assertThatThrownBy(() -> writer.add(sample(0, 5))).hasMessageContaining("backwards");
            assertThatThrownBy(() -> writer.add(new Vitals(0, 70, 127, false))).hasMessageContaining("range");
            assertThatThrownBy(() -> writer.add(new LabelSpan(0, 1, "legs", "", "")))
                    .hasMessageContaining("label");
            assertThatThrownBy(() -> writer.add(new LabelSpan(0, 1, "legs", "walking", "me")))
                    .hasMessageContaining("origin");
        }
    }
}
