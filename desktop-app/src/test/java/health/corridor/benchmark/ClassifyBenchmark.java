package health.corridor.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.app.Main;
import health.corridor.drivers.file.RecordingSet;
import health.corridor.testing.Processes;
import health.corridor.text.Formats;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Times {@code classify}, as a whole process with a 512 MB heap, on eight hours of two feet joined from a set. */
public final class ClassifyBenchmark {
    private static final double RATE_HZ = 58.82;
    private static final int ROWS = (int) (8 * 3600 * RATE_HZ);
    private static final int RUNS = 3;

    private ClassifyBenchmark() {}

    /** Takes the folder of {@code feet-activity}, and a folder in which the long recording is made and left. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path day = Files.createDirectories(Path.of(args[1]));
        for (String name : List.of("left_foot.csv.gz", "right_foot.csv.gz")) {
            join(Path.of(args[0]), name, day.resolve(name));
        }
        for (int run = 0; run < RUNS; run++) {
            long beganNs = System.nanoTime();
            Process classify = Processes.start(List.of("-Xmx512m"), Main.class, "classify", day.toString());
            long spans = classify.inputReader().lines().skip(1).count();
            System.out.printf(
                    Locale.ROOT,
                    "%d spans, status %d, %.1f s%n",
                    spans,
                    classify.waitFor(),
                    (System.nanoTime() - beganNs) / 1e9);
        }
    }

    private static void join(Path set, String name, Path joined) throws IOException {
        List<String> values = new ArrayList<>();
        for (var recording : RecordingSet.list(set)) {
            try (BufferedReader in = new BufferedReader(new InputStreamReader(
                    new GZIPInputStream(Files.newInputStream(recording.folder().resolve(name))), UTF_8))) {
                in.lines().skip(1).forEach(row -> values.add(row.substring(row.indexOf(','))));
            }
        }
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(joined)), UTF_8))) {
            out.write("time_s,acc_x,acc_y,acc_z,gyr_x,gyr_y,gyr_z\n");
            for (int row = 0; row < ROWS; row++) {
                out.write(Formats.fixed(row / RATE_HZ, 4) + values.get(row % values.size()) + "\n");
            }
        }
    }
}
