package health.corridor.benchmark;

import health.corridor.app.Main;
import health.corridor.testing.Processes;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times {@code convert} on a made-up Sensor Logger export of 8 hours at 100 Hz, as a process with a 512 MB heap. */
public final class ConvertBenchmark {
    private static final int ROWS = 8 * 3600 * 100;
    private static final long START_NS = 1_719_835_200_000_000_000L;
    private static final long STEP_NS = 10_000_000;

    private ConvertBenchmark() {}

    /** Takes a folder in which the export and the recording are made and left. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        Path export = Files.createDirectories(folder.resolve("export"));
        write(export.resolve("TotalAcceleration.csv"), 0, 9.81);
        write(export.resolve("Gyroscope.csv"), STEP_NS / 3, 0);
        String out = Files.createTempDirectory(folder, "recording").toString();
        long beganNs = System.nanoTime();
        int status = Processes.builder(
                        List.of("-Xmx512m"),
                        Main.class,
                        "convert",
                        export.toString(),
                        "--placement=phone",
                        "--out=" + out)
                .inheritIO()
                .start()
                .waitFor();
        System.out.printf(Locale.ROOT, "Exit status %d after %.1f s%n", status, (System.nanoTime() - beganNs) / 1e9);
    }

    private static void write(Path file, long lateNs, double level) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,seconds_elapsed,z,y,x\n");
            for (int row = 0; row < ROWS; row++) {
                double timeS = row / 100.0;
                out.write((START_NS + lateNs + row * STEP_NS) + "," + timeS + "," + (level + Math.sin(11 * timeS)) + ","
                        + Math.sin(5.5 * timeS) + "," + Math.cos(5.5 * timeS) + "\n");
            }
        }
    }
}
