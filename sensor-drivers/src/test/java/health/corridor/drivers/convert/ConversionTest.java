package health.corridor.drivers.convert;

import static health.corridor.drivers.convert.Exports.PHONE;
import static health.corridor.drivers.convert.Exports.ROWS;
import static health.corridor.drivers.convert.Exports.file;
import static health.corridor.drivers.convert.Exports.folder;
import static health.corridor.drivers.convert.Exports.metaBase;
import static health.corridor.drivers.convert.Exports.read;
import static health.corridor.drivers.convert.Exports.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.RecordingFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConversionTest {
    private static final Answers WRIST = Answers.none().with(Question.PLACEMENT, "wrist");

    @TempDir
    Path scratch;

    private Path out;

    @BeforeEach
    void convertAPhone() {
        out = scratch.resolve("out");
        Conversion.write(Export.open(board(0), PHONE), out);
    }

    @Test
    void aSecondPlacementIsAlignedByItsStartAndChangesNothingElse() throws IOException {
        String phone = Files.readString(out.resolve("phone.csv"));
        Conversion.write(Export.open(board(-250), WRIST), out);

        assertThat(firstTimesS()).containsEntry(Placement.WRIST, -0.25).containsEntry(Placement.PHONE, 0.0);
        assertThat(out.resolve("phone.csv")).hasContent(phone);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("phone.csv", "wrist.csv", "recording.json");
    }

    @Test
    void withoutAStartTimeItIsSaidThatNothingWasAligned() {
        Path export = file(scratch, table("time_s,p1", i -> 70 + i / 50.0 + ",3"));

        assertThat(Conversion.write(Export.open(export, WRIST), out).warnings())
                .anyMatch(note -> note.startsWith("Not aligned"));
        assertThat(firstTimesS()).containsEntry(Placement.WRIST, 0.0);
    }

    @Test
    void aRefusalLeavesTheFolderAsItWas() {
        assertThatThrownBy(() -> Conversion.write(Export.open(board(0), PHONE), out))
                .hasMessageContaining("never overwritten");
        assertThatThrownBy(() -> Conversion.write(Export.open(board(60_000), WRIST), out))
                .hasMessageContaining("59 s apart");
        assertThatThrownBy(() -> Conversion.write(Export.open(board(0), WRIST), scratch))
                .hasMessageContaining("other files");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("phone.csv", "recording.json");
    }

    @Test
    void exportsJoinFromTheEarliestStart() {
        Report report = Conversion.of(List.of(Export.open(board(300), WRIST), Export.open(board(100), PHONE)))
                .read(block -> {});

        assertThat(report.sensors()).extracting(Report.Sensor::firstS).containsExactly(0.2, 0.0);
        assertThat(report.startedAt().orElseThrow()).hasToString("2024-07-01T14:00:00.100+02:00");
    }

    @Test
    void sensorsOfTwoSessionsAreRefused() {
        Path mixed = folder(
                scratch,
                "Accelerometer.csv",
                metaBase("g", 0, "0,0,1"),
                "Gyroscope.csv",
                metaBase("deg/s", 9000, "1,0,0"));

        assertThatThrownBy(() -> read(mixed, PHONE)).hasMessageContaining("not part of the same recording");
    }

    @Test
    void aZipReadsAsItsFolderUnlessItIsDamaged() throws IOException {
        Path zip = scratch.resolve("shared.zip");
        try (ZipOutputStream entries = new ZipOutputStream(Files.newOutputStream(zip))) {
            entries.setLevel(Deflater.NO_COMPRESSION);
            for (String name : List.of("walk/Accelerometer.csv", "__MACOSX/walk/._Accelerometer.csv")) {
                entries.putNextEntry(new ZipEntry(name));
                entries.write(metaBase("g", 0, "0,0,1").getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThat(read(zip, PHONE).timesS(Channel.ACCELERATION)).hasSize(ROWS);

        byte[] whole = Files.readAllBytes(zip);
        Files.writeString(
                zip,
                new String(whole, StandardCharsets.ISO_8859_1).replaceFirst(",0,0,1", ",1,0,0"),
                StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> read(zip, PHONE)).hasMessageContaining("damaged");
        Files.write(zip, Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> read(zip, PHONE)).hasMessageContaining("cut off");
    }

    private Path board(int fromMs) {
        return file(scratch, metaBase("g", fromMs, "0,0,1"));
    }

    private Map<Placement, Double> firstTimesS() {
        Map<Placement, Double> first = new EnumMap<>(Placement.class);
        RecordingFolder.open(out).play(block -> first.putIfAbsent(block.placement(), block.timesS()[0]));
        return first;
    }
}
