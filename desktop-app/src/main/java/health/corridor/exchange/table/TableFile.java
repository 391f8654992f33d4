package health.corridor.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.LineDelimiter;
import health.corridor.text.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes tables. Null is an empty cell, numbers stay numbers, and text that starts like a formula stays text. In a
 * workbook, a {@code LocalDate} or {@code LocalDateTime} is a date cell; a time with an offset is ISO 8601 text.
 */
public final class TableFile {
    private TableFile() {}

    /** Makes a table's rows, the header first, and hands each on as it is made. */
    @FunctionalInterface
    public interface Rows {
        /** Gives every row to the receiver. */
        void giveTo(Consumer<List<? extends @Nullable Object>> receiver);
    }

    /** Writes a workbook if the name ends in {@code .xlsx}, and otherwise CSV. */
    public static void write(Path file, List<String> header, Iterable<List<@Nullable Object>> rows) {
        write(file, receiver -> {
            receiver.accept(header);
            rows.forEach(receiver);
        });
    }

    /** The same. The file is left alone until the header arrives, and half a table is never left behind. */
    public static void write(Path file, Rows rows) {
        try (Target target = new Target(file)) {
            copy(rows, target);
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal(e, "table.unwritable", file);
        }
    }

    /** Writes CSV, as in a file, to a stream that stays open. */
    public static void writeCsv(OutputStream out, Rows rows) throws IOException {
        copy(rows, Target.csv(out));
    }

    /** Prints CSV for a script to read. */
    public static void print(Writer out, Rows rows) {
        try {
            copy(rows, new TextWriter(out, LineDelimiter.LF));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void copy(Rows rows, TableWriter writer) throws IOException {
        rows.giveTo(row -> {
            try {
                writer.write(row);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        writer.finish();
    }

    private static final class Target implements TableWriter, AutoCloseable {
        private final Path file;
        private @Nullable OutputStream out;
        private @Nullable TableWriter writer;
        private boolean whole;

        Target(Path file) {
            this.file = file;
        }

        @Override
        public void write(List<? extends @Nullable Object> row) throws IOException {
            writer().write(row);
        }

        @Override
        public void finish() throws IOException {
            writer().finish();
            if (out != null) {
                out.close();
            }
            whole = true;
        }

        @Override
        public void close() throws IOException {
            if (out != null && !whole) {
                try {
                    out.close();
                } finally {
                    if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                        Files.delete(file);
                    }
                }
            }
        }

        private TableWriter writer() throws IOException {
            if (writer == null) {
                out = new BufferedOutputStream(Files.newOutputStream(file));
                writer = file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx") ? new SheetWriter(out) : csv(out);
            }
            return writer;
        }

        /** Without the byte-order mark, Excel garbles every name that is not ASCII. */
        private static TableWriter csv(OutputStream out) throws IOException {
            Writer text = new OutputStreamWriter(out, UTF_8);
            text.write('\uFEFF');
            return new TextWriter(text, LineDelimiter.CRLF);
        }
    }
}
