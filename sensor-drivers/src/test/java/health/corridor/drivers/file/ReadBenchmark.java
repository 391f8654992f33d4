package health.corridor.drivers.file;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import health.corridor.drivers.file.text.Utf8Stream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Times one way of reading a recording, in a fresh process as a command would. Not a test: docs/recordings.md has the
 * command.
 */
public final class ReadBenchmark {
    private static double checksum;

    private ReadBenchmark() {}

    /** Takes {@code corridor}, {@code fastcsv} or {@code unzip}, and a recording's folder. */
    public static void main(String[] args) throws IOException {

        long cpuNs = cpuNs();
        long wallNs = System.nanoTime();
        read(args[0], Path.of(args[1]));
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f s of CPU, %.2f s elapsed (checksum %.0f)%n",
                args[0],
                (cpuNs() - cpuNs) / 1e9,
                (System.nanoTime() - wallNs) / 1e9,
                checksum);
    }

    private static long cpuNs() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    private static void read(String way, Path folder) throws IOException {
        if (way.equals("corridor")) {
            RecordingFolder.open(folder).play(block -> {
                for (float value : block.column(0)) {
                    checksum += value;
                }
            });
            return;
        }
        for (Path file : FolderListing.of(folder).sensorFiles().values()) {
            try (InputStream in = Utf8Stream.open(file)) {
                switch (way) {
                    case "fastcsv" ->
                        CsvReader.builder().ofCsvRecord(in).stream().skip(1).forEach(ReadBenchmark::parse);
                    case "unzip" -> in.transferTo(OutputStream.nullOutputStream());
                    default -> throw new IllegalArgumentException("Unknown way: " + way);
                }
            }
        }
    }

    private static void parse(CsvRecord row) {
        for (int c = 0; c < row.getFieldCount(); c++) {
            double value = Double.parseDouble(row.getField(c));
            checksum += c == 1 ? (float) value : 0;
        }
    }
}
