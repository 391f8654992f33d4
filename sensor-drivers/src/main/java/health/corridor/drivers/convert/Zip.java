package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.TextFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads the files of a zip where they lie; nothing is unpacked to disk. */
final class Zip {
    private static final byte[] MARK = {'P', 'K', 3, 4};

    private Zip() {}

    /** Whether the file is a zip with tables in it, which a workbook is not. */
    static boolean holdsTables(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(MARK.length), MARK)
                    && files(file).stream().anyMatch(entry -> Bundle.isTable(entry.name()));
        }
    }

    static List<TextFile> files(Path file) throws IOException {
        try (ZipFile zip = open(file)) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .filter(name -> Bundle.isWanted(name.replaceFirst("^\\./", "")))
                    .limit(Bundle.MAX_FILES + 1L)
                    .map(name -> new TextFile(shown(file, name), () -> read(file, name)))
                    .toList();
        }
    }

    /** A path for messages only, spelled so that every system takes it. */
    private static Path shown(Path zip, String name) {
        String tame = name.replace('\\', '/').replaceFirst("^\\.?/+", "").replaceAll("[\\p{Cntrl}:*?\"<>|]", "_");
        try {
            return zip.resolve(tame);
        } catch (InvalidPathException e) {
            return zip.resolve(tame.replaceAll("\\P{ASCII}", "_"));
        }
    }

    /** Names that are not flagged as UTF-8 may be in any code page, and Latin-1 refuses none. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException e) {
            throw damaged(e);
        }
    }

    private static InputStream read(Path file, String name) throws IOException {
        ZipFile zip = open(file);
        try {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null) {
                throw new IOException("the zip has changed since it was opened");
            }
            return new Verified(zip, entry);
        } catch (IOException e) {
            zip.close();
            throw e;
        }
    }

    private static IOException damaged(IOException cause) {
        return new IOException("the zip is cut off, damaged or locked with a password; copy it again", cause);
    }

    /** {@link ZipFile} itself never compares the checksum. */
    private static final class Verified extends CheckedInputStream {
        private final ZipFile zip;
        private final long expected;

        Verified(ZipFile zip, ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.zip = zip;
            expected = entry.getCrc();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                int count = super.read(into, offset, length);
                if (count < 0 && getChecksum().getValue() != expected) {
                    throw new ZipException("wrong checksum");
                }
                return count;
            } catch (ZipException | EOFException e) {
                throw damaged(e);
            }
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }
}
