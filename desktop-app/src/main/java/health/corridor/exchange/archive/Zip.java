package health.corridor.exchange.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.exchange.saving.SavedFile;
import health.corridor.exchange.table.TableFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A ZIP file that is written an entry at a time, and appears only when it is whole. */
final class Zip {
    private final ZipOutputStream out;
    private final LocalDateTime stamp;

    /** Adds the entries. */
    @FunctionalInterface
    interface Author {
        void fill(Zip zip) throws IOException;
    }

    private Zip(ZipOutputStream out, LocalDateTime stamp) {
        this.out = out;
        this.stamp = stamp;
    }

    /** Every entry bears the stamp, with no zone. */
    static void write(Path file, LocalDateTime stamp, Author author) {
        SavedFile.stream(file, target -> {
            OutputStream buffered = new BufferedOutputStream(target) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            try (ZipOutputStream out = new ZipOutputStream(buffered, UTF_8)) {
                author.fill(new Zip(out, stamp));
            }
        });
    }

    OutputStream next(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(stamp);
        out.putNextEntry(entry);
        return out;
    }

    void add(String name, byte[] content) throws IOException {
        next(name).write(content);
    }

    void table(String name, List<String> header, TableFile.Rows rows) throws IOException {
        TableFile.writeCsv(next(name), receiver -> {
            receiver.accept(header);
            rows.giveTo(receiver);
        });
    }
}
