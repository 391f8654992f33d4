package health.corridor.drivers.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;

/** Writes a whole recording one file after another, to somewhere that is no folder, such as an archive. */
public final class RecordingStream {
    private RecordingStream() {}

    /** Where the files go. */
    @FunctionalInterface
    public interface Target {
        /** Begins the next file, which ends the one before. The stream is flushed, and never closed. */
        OutputStream next(String name) throws IOException;
    }

    /** Writes the files that {@link RecordingWriter} would. There is one signal for each placement. */
    public static void write(Target target, List<Signal> signals, List<Vitals> vitals, RecordingMetadata metadata)
            throws IOException {
        for (Signal signal : signals) {
            if (signal.size() > 0) {
                CsvWriter table = table(target, RecordingWriter.fileName(signal), RecordingWriter.header(signal));
                RecordingWriter.writeSamples(table, signal);
                table.flush();
            }
        }
        if (!vitals.isEmpty()) {
            CsvWriter table = table(target, VitalsFile.NAME, VitalsFile.COLUMNS);
            vitals.forEach(reading -> table.writeRecord(VitalsFile.cells(reading)));
            table.flush();
        }
        OutputStream out = target.next(MetadataFile.NAME);
        out.write(MetadataFile.text(metadata).getBytes(UTF_8));
        out.flush();
    }

    private static CsvWriter table(Target target, String name, List<String> header) throws IOException {
        return CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(target.next(name), UTF_8))
                .writeRecord(header);
    }
}
