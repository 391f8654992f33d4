package health.corridor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.StreamingAead;
import com.google.crypto.tink.subtle.AesGcmHkdfStreaming;
import health.corridor.text.Refusal;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.Optional;

/** One backup: a header, then every row, compressed and encrypted under a key of the file's own. */
public final class BackupFile {
    /** What the names of Corridor's own backups end with, after a dot. */
    public static final String EXTENSION = "corridor-backup";

    private static final int SEGMENT_BYTES = 1 << 16;

    private final Path file;
    private final BackupHeader header;

    private BackupFile(Path file, BackupHeader header) {
        this.file = file;
        this.header = header;
    }

    /** Reads the header. */
    public static BackupFile at(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new Refusal("backup.unreadable", file);
        }
        try (DataInputStream in = stream(file)) {
            if (!BackupHeader.begins(file)) {
                throw new Refusal("backup.notOne", file);
            }
            return new BackupFile(file, BackupHeader.read(in, file));
        } catch (IOException | IllegalArgumentException | DateTimeException e) {
            throw new Refusal(e, "backup.damaged", file);
        }
    }

    /** Writes beside the file, reads all of that back, and only then gives it the file's name. */
    static void write(Path file, BackupHeader header, Secrets secrets, RowSink.Source rows, Headway headway)
            throws SQLException {
        try {
            Path target = replaceable(file);
            Path part = target.resolveSibling(target.getFileName() + ".part");
            try {
                writeRows(part, header, secrets, sink -> rows.into(sink.reporting("backup.writing", headway)));
                verify(part, secrets, headway, file);
                Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
                Disk.syncFolder(target.resolveSibling(""));
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            throw new Refusal(e, "backup.unwritable", file);
        }
    }

    /** Where it is. */
    public Path path() {
        return file;
    }

    /** When it was made, by the clock of the computer that made it. */
    public OffsetDateTime madeAt() {
        return header.madeAt();
    }

    /** The backup's own keys, or nothing when there is no such holder or the password is wrong. */
    public Optional<Secrets> unlock(String holder, char[] password) {
        try {
            return header.holders().unlock(holder, password);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new Refusal(e, "backup.damaged", file);
        }
    }

    /** Decrypts and reads every row. */
    public void check(Secrets secrets, Headway headway) {
        read(secrets, new RowSink() {}.reporting("backup.checking", headway));
    }

    BackupHeader header() {
        return header;
    }

    void read(Secrets secrets, RowSink sink) {
        try (DataInputStream in = stream(file)) {
            BackupHeader.read(in, file);
            new RowReader(cipher(secrets).newDecryptingStream(in, header.about().getBytes(UTF_8))).into(sink);
        } catch (IOException | GeneralSecurityException | DateTimeException e) {
            throw new Refusal(e, "backup.damaged", file);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A slip of the hand must not cost a file that is anything but an earlier backup. */
    private static Path replaceable(Path file) throws IOException {
        if (!Files.exists(file)) {
            return file.toAbsolutePath();
        }
        if (!Files.isRegularFile(file) || (Files.size(file) > 0 && !BackupHeader.begins(file))) {
            throw new Refusal("backup.inTheWay", file);
        }
        return file.toRealPath();
    }

    private static void writeRows(Path part, BackupHeader header, Secrets secrets, RowSink.Source rows)
            throws IOException, SQLException {
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new FileOutputStream(part.toFile())))) {
            header.write(out);
            try (RowWriter writer = new RowWriter(
                    cipher(secrets).newEncryptingStream(out, header.about().getBytes(UTF_8)))) {
                rows.into(writer);
            }
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java lacks AES-GCM", e);
        }
        Disk.sync(part);
    }

    private static void verify(Path part, Secrets secrets, Headway headway, Path file) {
        try {
            at(part).check(secrets, headway);
        } catch (Refusal e) {
            throw new Refusal(e, "backup.unverified", file);
        }
    }

    private static StreamingAead cipher(Secrets secrets) throws GeneralSecurityException {
        byte[] key = secrets.dataKey();
        return new AesGcmHkdfStreaming(key, "HmacSha256", key.length, SEGMENT_BYTES, 0);
    }

    private static DataInputStream stream(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file), SEGMENT_BYTES));
    }
}
