package health.corridor.drivers.file;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Makes and reads small recordings. */
final class Folders {
    private Folders() {}

    /** A new folder inside the scratch folder, from names and contents in turn. */
    static Path with(Path scratch, Object... namesAndContents) {
        try {
            Path folder = Files.createTempDirectory(scratch, "recording");
            for (int i = 0; i < namesAndContents.length; i += 2) {
                Object content = namesAndContents[i + 1];
                Files.write(
                        folder.resolve((String) namesAndContents[i]),
                        content instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : (byte[]) content);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] gzip(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A file of one pressure cell, with a row for each of these times. */
    static String pressure(DoubleStream timesS) {
        return timesS.mapToObj(t -> t + ",1\n").collect(Collectors.joining("", "time_s,p1\n", ""));
    }

    static DoubleStream every(double stepS, double fromS, int rows) {
        return IntStream.range(0, rows).mapToDouble(i -> fromS + i * stepS);
    }

    /** One whole signal for each placement. */
    static List<Signal> signals(Recording recording) {
        Map<Placement, List<Signal>> blocks = new EnumMap<>(Placement.class);
        recording.play(block -> blocks.computeIfAbsent(block.placement(), p -> new ArrayList<>())
                .add(block));
        return blocks.values().stream().map(Signal::join).toList();
    }

    /** Every sample as text, which tells all values apart, NaN and -0 too. */
    static List<String> samples(Recording recording) {
        List<String> columns = new ArrayList<>();
        for (Signal signal : signals(recording)) {
            columns.add(signal.placement() + " " + signal.layout() + Arrays.toString(signal.timesS()));
            IntStream.range(0, signal.layout().columnCount())
                    .forEach(c -> columns.add(Arrays.toString(signal.column(c))));
        }
        return columns;
    }

    /** Reads all that a folder holds, and gives "accepted" or the sentence that refused it. */
    static String verdict(Path folder) {
        try {
            RecordingFolder recording = RecordingFolder.open(folder);
            recording.play(block -> {});
            recording.labels();
            recording.vitals();
            return "accepted";
        } catch (BadInputException e) {
            assertThat(e.getMessage())
                    .startsWith(folder.toString())
                    .endsWith(".")
                    .doesNotContain("\n");
            return e.getMessage();
        }
    }
}
