package health.corridor.drivers.file.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Opens a file as UTF-8 without a byte-order mark, whether it is gzipped or not, and UTF-8, UTF-16 or UTF-32. */
public final class Utf8Stream {
    private static final int GZIP_BUFFER_BYTES = 1 << 16;
    private static final int MARK_BYTES = 4;

    private Utf8Stream() {}

    /** Goes by the content, not the name: browsers unzip downloads and keep the {@code .gz}. */
    public static InputStream open(Path file) throws IOException {
        return open(TextFile.of(file));
    }

    static InputStream open(TextFile file) throws IOException {
        InputStream bytes = unzipped(file);
        try {
            return decoded(new PushbackInputStream(bytes, MARK_BYTES));
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    /** Whether the file begins as gzip does. */
    static boolean isGzip(TextFile file) throws IOException {
        try (InputStream in = file.bytes().open()) {
            return startsWith(in.readNBytes(2), 0x1F, 0x8B);
        }
    }

    private static InputStream unzipped(TextFile file) throws IOException {
        boolean gzip = isGzip(file);
        InputStream raw = file.bytes().open();
        try {
            return gzip ? new GZIPInputStream(raw, GZIP_BUFFER_BYTES) : raw;
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    private static InputStream decoded(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(MARK_BYTES);
        if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new IOException("it is a workbook or a zip archive, not text; save it as CSV");
        }
        int skipped = startsWith(head, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        in.unread(head, skipped, head.length - skipped);
        return wideCharset(head)
                .<InputStream>map(charset -> new Transcoder(new InputStreamReader(in, charset)))
                .orElse(in);
    }

    private static Optional<Charset> wideCharset(byte[] head) {
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // Without a mark, a Latin letter in UTF-16 still shows the byte order by its zero half.
        if (head.length >= 2 && (head[0] == 0) != (head[1] == 0)) {
            return Optional.of(head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    private static boolean startsWith(byte[] head, int... mark) {
        return head.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> head[i] == (byte) mark[i]);
    }

    /** Characters as UTF-8 bytes. */
    private static final class Transcoder extends InputStream {
        private static final int CHUNK_CHARS = 1 << 14;

        private final Reader source;
        private final char[] chars = new char[CHUNK_CHARS + 1];
        private byte[] bytes = {};
        private int at;

        Transcoder(Reader source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            return fill() ? bytes[at++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, bytes.length - at);
            System.arraycopy(bytes, at, into, offset, count);
            at += count;
            return count;
        }

        private boolean fill() throws IOException {
            if (at < bytes.length) {
                return true;
            }
            int count = source.read(chars, 0, CHUNK_CHARS);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, source.read(chars, count, 1));
            }
            bytes = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
            at = 0;
            return true;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
