package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes small exports, and reads them. */
final class Exports {
    static final Answers PHONE = Answers.none().with(Question.PLACEMENT, "phone");
    static final int ROWS = 50;

    private Exports() {}

    /** What came out of an export. */
    record Read(Export export, Report report, List<Signal> blocks) {
        Signal signal(Placement placement) {
            return Signal.join(blocks.stream()
                    .filter(block -> block.placement() == placement)
                    .toList());
        }

        Signal signal() {
            return signal(blocks.get(0).placement());
        }

        /** The axes of a channel's first sample. */
        float[] first(Channel channel) {
            Signal signal = signal();
            int row = rows(channel)[0];
            float[] axes = new float[signal.layout().width(channel)];
            IntStream.range(0, axes.length).forEach(axis -> axes[axis] = signal.column(channel, axis)[row]);
            return axes;
        }

        double[] timesS(Channel channel) {
            double[] all = signal().timesS();
            return IntStream.of(rows(channel)).mapToDouble(row -> all[row]).toArray();
        }

        private int[] rows(Channel channel) {
            float[] values = signal().column(channel, 0);
            return IntStream.range(0, values.length)
                    .filter(row -> !Float.isNaN(values[row]))
                    .toArray();
        }

        String notes() {
            return String.join("\n", report.notes());
        }
    }

    static Read read(Path path, Answers answers) {
        Export export = Export.open(path, answers);
        List<Signal> blocks = new ArrayList<>();
        return new Read(export, Conversion.of(List.of(export)).read(blocks::add), blocks);
    }

    /** A header above {@link #ROWS} rows. */
    static String table(String header, IntFunction<String> row) {
        return IntStream.range(0, ROWS).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** A new folder inside the scratch folder, from paths and texts in turn. */
    static Path folder(Path scratch, String... pathsAndTexts) {
        try {
            Path folder = Files.createTempDirectory(scratch, "export");
            for (int i = 0; i < pathsAndTexts.length; i += 2) {
                Path file = folder.resolve(pathsAndTexts[i]);
                Files.createDirectories(file.getParent());
                Files.writeString(file, pathsAndTexts[i + 1]);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path file(Path scratch, String text) {
        return folder(scratch, "walk.csv", text).resolve("walk.csv");
    }

    /** MetaBase's file of one sensor at 50 Hz, from so many milliseconds after noon on 1 July 2024, UTC. */
    static String metaBase(String unit, int fromMs, String values) {
        return table(
                "epoch (ms),time (01:00),elapsed (s),x-axis (%1$s),y-axis (%1$s),z-axis (%1$s)".formatted(unit),
                i -> (1_719_835_200_000L + fromMs + 20 * i) + ",2024-07-01T14:00:00.000," + i / 50.0 + "," + values);
    }
}
