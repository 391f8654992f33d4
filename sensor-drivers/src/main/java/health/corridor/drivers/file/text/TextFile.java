package health.corridor.drivers.file.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file on disk or in an archive.
 *
 * @param path what messages call it
 */
public record TextFile(Path path, Bytes bytes) {
    /** The content, which can be read any number of times. */
    public interface Bytes {
        /** A new stream from the first byte. */
        InputStream open() throws IOException;
    }

    /** A file on disk. */
    public static TextFile of(Path file) {
        return new TextFile(file, () -> Files.newInputStream(file));
    }

    /** The last part of the path. */
    public String name() {
        return String.valueOf(path.getFileName());
    }
}
