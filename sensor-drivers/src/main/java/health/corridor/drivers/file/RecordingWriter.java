package health.corridor.drivers.file;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import health.corridor.drivers.file.text.Decimals;
import health.corridor.drivers.file.text.Faults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes a recording as plain CSV, from which {@link RecordingFolder} reads back exactly the same values. The folder
 * must be new or empty. It appears at {@link #finish}, complete; closing before that leaves nothing behind.
 *
 * <p>A folder that is taken and a disk that fails are reported as {@code BadInputException}. Not thread-safe.
 */
public final class RecordingWriter implements AutoCloseable {
    private final Path folder;
    private final StagedFolder stage;
    private final Map<String, CsvWriter> tables = new HashMap<>();
    private final Map<Placement, Signal> lastBlocks = new EnumMap<>(Placement.class);
    private double lastVitalsS = Double.NEGATIVE_INFINITY;
    private double lastLocationS = Double.NEGATIVE_INFINITY;
    private boolean broken;

    private interface FileWork {
        void run() throws IOException;
    }

    private RecordingWriter(Path folder, StagedFolder stage) {
        this.folder = folder;
        this.stage = stage;
    }

    /** Writes a whole recording. A placement without samples gets no file. */
    public static void write(Path folder, Recording recording, List<Vitals> vitals, RecordingMetadata metadata) {
        try (RecordingWriter writer = create(folder)) {
            recording.play(writer::add);
            vitals.forEach(writer::add);
            writer.finish(metadata);
        }
    }

    /** Begins a recording that is written piece by piece. */
    public static RecordingWriter create(Path folder) {
        try {
            return new RecordingWriter(folder, new StagedFolder(folder));
        } catch (IOException e) {
            throw Faults.cannotBe("written", folder, e);
        }
    }

    /** Adds samples, which must continue their placement's earlier ones in time and layout. */
    public void add(Signal block) {
        if (block.size() == 0) {
            return;
        }
        Signal last = lastBlocks.get(block.placement());
        require(last == null || last.layout().equals(block.layout()), "A placement's layout must not change");
        require(last == null || last.timesS()[last.size() - 1] <= block.timesS()[0], "Time must not run backwards");
        lastBlocks.put(block.placement(), block);
        attempt(() -> writeSamples(table(fileName(block), header(block)), block));
    }

    /** Adds a reading, which must not be earlier than the one before. */
    public void add(Vitals reading) {
        require(Double.isFinite(reading.timeS()) && reading.timeS() >= lastVitalsS, "Vitals must be in time order");
        List<String> cells = VitalsFile.cells(reading);
        lastVitalsS = reading.timeS();
        attempt(() -> table(VitalsFile.NAME, VitalsFile.COLUMNS).writeRecord(cells));
    }

    /** Adds a position, which must not be earlier than the one before. */
    public void add(Location location) {
        require(location.timeS() >= lastLocationS, "Locations must be in time order");
        lastLocationS = location.timeS();
        attempt(() -> table(LocationFile.NAME, LocationFile.COLUMNS).writeRecord(LocationFile.cells(location)));
    }

    /** Adds a label. */
    public void add(LabelSpan span) {
        require(
                Double.isFinite(span.endS() - span.startS()) && span.startS() <= span.endS(),
                "A span must run forwards");
        List<String> cells = LabelsFile.cells(span);
        attempt(() -> table(LabelsFile.NAME, LabelsFile.COLUMNS).writeRecord(cells));
    }

    /** Puts what has been added safely on disk, in the hidden folder that a killed process leaves behind. */
    public void flush() {
        attempt(() -> {
            for (CsvWriter table : tables.values()) {
                table.flush();
            }
            stage.sync();
        });
    }

    /** Completes the recording, which needs at least one sample or reading, and gives the folder its name. */
    public void finish(RecordingMetadata metadata) {
        attempt(() -> {
            if (lastBlocks.isEmpty() && !tables.containsKey(VitalsFile.NAME)) {
                throw Faults.in(folder, "there are no sensor samples to write");
            }
            for (CsvWriter table : tables.values()) {
                table.flush();
            }
            stage.create(MetadataFile.NAME).write(MetadataFile.text(metadata));
            stage.publish();
        });
    }

    /** Discards the recording unless it was finished. */
    @Override
    public void close() {
        try {
            stage.close();
        } catch (IOException e) {
            throw Faults.cannotBe("written", folder, e);
        }
    }

    static String fileName(Signal block) {
        return block.placement().id() + ".csv";
    }

    static List<String> header(Signal block) {
        List<String> header = new ArrayList<>(List.of(ColumnNames.TIME));
        header.addAll(ColumnNames.of(block.layout()));
        return header;
    }

    static void writeSamples(CsvWriter table, Signal block) {
        String[] cells = new String[1 + block.layout().columnCount()];
        for (int i = 0; i < block.size(); i++) {
            cells[0] = Decimals.of(block.timesS()[i]);
            for (int c = 1; c < cells.length; c++) {
                float value = block.column(c - 1)[i];
                require(!Float.isInfinite(value), "A sample must be finite or NaN");
                cells[c] = Decimals.of(value);
            }
            table.writeRecord(cells);
        }
    }

    private CsvWriter table(String name, List<String> header) throws IOException {
        CsvWriter table = tables.get(name);
        if (table == null) {
            table = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(stage.create(name));
            tables.put(name, table);
            table.writeRecord(header);
        }
        return table;
    }

    /** After any failure rows may be missing, so the recording can no longer be finished. */
    private void attempt(FileWork work) {
        if (broken || stage.isClosed()) {
            throw new IllegalStateException("This recording is finished, closed or has failed");
        }
        broken = true;
        try {
            work.run();
            broken = false;
        } catch (IOException e) {
            throw Faults.cannotBe("written", folder, e);
        } catch (UncheckedIOException e) {
            throw Faults.cannotBe("written", folder, Objects.requireNonNull(e.getCause()));
        }
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }
}
