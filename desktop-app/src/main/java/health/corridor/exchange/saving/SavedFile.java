package health.corridor.exchange.saving;

import health.corridor.clinic.patients.Patient;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.UUID;

/** A file about one patient: what it is called, and how it is written. */
public final class SavedFile {
    private static final int LONGEST_NUMBER = 40;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT);

    private SavedFile() {}

    /** A name that is safe on every system, such as {@code summary-P-001-2026-03-14-093000.pdf}. */
    public static String name(String kind, Patient patient, TemporalAccessor at, String extension) {
        String number = patient.details().recordNumber().replaceAll("[^A-Za-z0-9]+", "-");
        return kind + "-" + number.substring(0, Math.min(number.length(), LONGEST_NUMBER)) + "-" + STAMP.format(at)
                + "." + extension;
    }

    /** What a file holds, written as it is made. It leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of it. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes beside the file and then takes its place, so that a failure leaves an older file whole. */
    public static void write(Path file, byte[] content) {
        stream(file, out -> out.write(content));
    }

    /** The same, for content that is too large to hold. */
    public static void stream(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must not be replaced, and a folder refuses.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal(e, "paper.unwritable", file);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        boolean older = Files.exists(file);
        if (older && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path part = file.resolveSibling(UUID.randomUUID() + ".part");
        part.toFile().deleteOnExit(); // Ctrl-C runs no finally block
        try {
            try (FileChannel out = FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (older) {
                    keepPermissions(file, part);
                }
                content.writeTo(Channels.newOutputStream(out));
                out.force(true);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static void keepPermissions(Path older, Path newer) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(newer, PosixFileAttributeView.class);
        // Some drives have no permissions of their own, and refuse to be given any.
        if (view != null && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(older))) {
            view.setPermissions(Files.getPosixFilePermissions(older));
        }
    }
}
