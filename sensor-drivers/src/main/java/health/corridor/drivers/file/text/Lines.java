package health.corridor.drivers.file.text;

import health.corridor.analytics.signal.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;

/**
 * The lines of a file, ended by LF, CRLF or CR. They are offered in place as bytes, so that millions can be parsed
 * without a string each.
 */
final class Lines implements AutoCloseable {
    static final int MAX_LINE_BYTES = 1 << 17;
    private static final long MAX_FILE_BYTES = 16L << 30;
    private static final long DAMAGE_SEARCH_BYTES = 256L << 20;

    private final TextFile source;
    private final Path file;
    private final InputStream in;
    private final byte[] bytes = new byte[MAX_LINE_BYTES + 1];
    private int position;
    /** Every line that starts before this index also ends before it. */
    private int wholeLinesEnd;

    private int filled;
    private long bytesRead;
    private long number;
    private boolean ended;

    Lines(TextFile source) {
        this.source = source;
        file = source.path();
        try {
            checkSize(Files.isRegularFile(file) ? Files.size(file) : 0);
            in = Utf8Stream.open(source);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Whether a whole line, with its line end, starts at {@link #position()}. */
    boolean hasNext() {
        while (position >= wholeLinesEnd && !ended) {
            refill();
        }
        return position < wholeLinesEnd;
    }

    byte[] bytes() {
        return bytes;
    }

    int position() {
        return position;
    }

    /** Moves past the line whose line end is at this index. */
    void passLineEndingAt(int end) {
        position = end + (bytes[end] == '\r' && end + 1 < wholeLinesEnd && bytes[end + 1] == '\n' ? 2 : 1);
        number++;
    }

    /** The next line as text; bytes that are not UTF-8 become U+FFFD. */
    String next() {
        int end = position;
        while (!isLineEnd(bytes[end])) {
            end++;
        }
        String line = new String(bytes, position, end - position, StandardCharsets.UTF_8);
        passLineEndingAt(end);
        return line;
    }

    /** The number of the line last passed, from 1. */
    long number() {
        return number;
    }

    /** Damage in a gzip garbles rows long before its checksum is reached, so it is looked for before a row is blamed. */
    BadInputException explain(BadInputException fault) {
        try {
            if (!ended && Utf8Stream.isGzip(source)) {
                in.skip(DAMAGE_SEARCH_BYTES);
            }
            return fault;
        } catch (IOException e) {
            return unreadable(e);
        }
    }

    static boolean isLineEnd(int b) {
        return b == '\n' || b == '\r';
    }

    private void refill() {
        filled -= position;
        System.arraycopy(bytes, position, bytes, 0, filled);
        position = 0;
        if (filled == MAX_LINE_BYTES) {
            throw Faults.at(file, number + 1, "the line is longer than the limit of " + MAX_LINE_BYTES + " bytes");
        }
        int count = read();
        if (count < 0) {
            ended = true;
            if (filled > 0 && !isLineEnd(bytes[filled - 1])) {
                bytes[filled++] = '\n';
            }
            wholeLinesEnd = filled;
            return;
        }
        filled += count;
        bytesRead += count;
        checkSize(bytesRead);
        // A CR at the very end may be half of a CRLF, so its line waits for the next read.
        wholeLinesEnd = filled > 0 && bytes[filled - 1] == '\r' ? filled - 1 : filled;
        while (wholeLinesEnd > 0 && !isLineEnd(bytes[wholeLinesEnd - 1])) {
            wholeLinesEnd--;
        }
    }

    private int read() {
        try {
            return in.read(bytes, filled, MAX_LINE_BYTES - filled);
        } catch (IOException e) {
            ended = true;
            throw unreadable(e);
        }
    }

    private void checkSize(long size) {
        if (size > MAX_FILE_BYTES) {
            throw Faults.in(file, "the file is larger than the limit of " + (MAX_FILE_BYTES >> 30) + " GiB");
        }
    }

    private BadInputException unreadable(IOException failure) {
        if (failure instanceof EOFException) {
            return Faults.at(file, number + 1, "the gzip file is cut off before its end; copy it again");
        }
        if (failure instanceof ZipException) {
            return Faults.at(file, number + 1, "the gzip file is corrupt; copy it again");
        }
        return Faults.cannotBe("read", file, failure);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }
}
