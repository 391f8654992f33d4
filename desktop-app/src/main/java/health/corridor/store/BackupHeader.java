package health.corridor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.text.Refusal;
import java.io.DataInput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * The start of a backup, which is not encrypted: when it was made, and who can open it.
 *
 * @param format that of the data folder which was copied
 */
record BackupHeader(int format, OffsetDateTime madeAt, Holders holders) {
    private static final byte[] MAGIC = "Corridor backup\n".getBytes(UTF_8);
    private static final int VERSION = 1;
    private static final int MOST_HOLDERS = 10_000;
    private static final int HELD = 0xA5;
    private static final int REVOKED = 0x5A;

    /** Whether a file begins as a backup does. */
    static boolean begins(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
        }
    }

    /** Reads the header of a file that {@link #begins} as a backup. */
    static BackupHeader read(DataInput in, Path file) throws IOException {
        in.readFully(new byte[MAGIC.length]);
        String[] about = checked(in).split(" ", -1);
        if (Integer.parseInt(about[0]) > VERSION
                || (about.length == 4 && Integer.parseInt(about[1]) > Migrations.LATEST)) {
            throw new Refusal("backup.newer", file);
        }
        if (about.length != 4 || Integer.parseInt(about[3]) > MOST_HOLDERS) {
            throw new IOException("Not the line that describes a backup");
        }
        Map<String, String> holders = new TreeMap<>();
        for (int left = Integer.parseInt(about[3]); left > 0; left--) {
            int state = in.readUnsignedByte();
            if (state == HELD) {
                String[] nameAndKeys = checked(in).split(" ", 2);
                holders.put(nameAndKeys[0], nameAndKeys[nameAndKeys.length - 1]);
            } else if (state == REVOKED) {
                in.readFully(new byte[in.readUnsignedShort() + Integer.BYTES]);
            } else {
                throw new IOException("Neither held nor revoked");
            }
        }
        return new BackupHeader(Integer.parseInt(about[1]), OffsetDateTime.parse(about[2]), new Holders(holders));
    }

    /** Wipes a holder's keys where they stand. One byte marks them as gone first, so that a crash damages nothing. */
    static void revoke(Path file, String holder) throws IOException {
        try (RandomAccessFile backup = new RandomAccessFile(file.toFile(), "rwd")) {
            BackupHeader.read(backup, file);
            long end = backup.getFilePointer();
            backup.seek(MAGIC.length);
            checked(backup);
            for (long at = backup.getFilePointer(); at < end; backup.seek(at)) {
                int state = backup.readUnsignedByte();
                byte[] line = new byte[backup.readUnsignedShort()];
                backup.readFully(line);
                if (state == REVOKED || new String(line, UTF_8).startsWith(holder + " ")) {
                    backup.seek(at);
                    backup.write(REVOKED);
                    backup.skipBytes(Short.BYTES);
                    backup.write(new byte[line.length + Integer.BYTES]);
                }
                at += 1 + Short.BYTES + line.length + Integer.BYTES;
            }
        }
    }

    void write(DataOutputStream out) throws IOException {
        out.write(MAGIC);
        write(out, about() + " " + holders.lines().size());
        for (Map.Entry<String, String> holder : holders.lines().entrySet()) {
            out.write(HELD);
            write(out, holder.getKey() + " " + holder.getValue());
        }
    }

    /** What the encryption of the rows also protects. Holders are left out so that one can be revoked. */
    String about() {
        return VERSION + " " + format + " " + madeAt;
    }

    /** A checksum tells damage from a wrong password. */
    private static void write(DataOutputStream out, String line) throws IOException {
        byte[] bytes = line.getBytes(UTF_8);
        out.writeShort(bytes.length);
        out.write(bytes);
        out.writeInt(checksum(bytes));
    }

    private static String checked(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readUnsignedShort()];
        in.readFully(bytes);
        if (in.readInt() != checksum(bytes)) {
            throw new IOException("A line that fails its checksum");
        }
        return new String(bytes, UTF_8);
    }

    private static int checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }
}
