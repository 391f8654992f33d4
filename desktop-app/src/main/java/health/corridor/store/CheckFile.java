package health.corridor.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * What the database file should hold: a {@link Mark}, then a checksum for each block. Every number is stored with its
 * complement, so damage to this file costs a check and never passes for damage to the records.
 */
final class CheckFile implements Closeable {
    static final int BLOCK = 4096;

    private static final int MARK_BYTES = 6 * Long.BYTES;

    private final RandomAccessFile file;

    CheckFile(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    /**
     * How far the database file has come.
     *
     * @param salt the file's random salt, which tells it from any other
     * @param version H2's count of commits at the last one that was acknowledged
     * @param closedAt the file's time of change when it was closed; 0 while it is being written
     */
    record Mark(long salt, long version, long closedAt) {}

    /** The mark, unless it is missing or damaged. */
    static Optional<Mark> markIn(Path path) throws IOException {
        if (!Files.isRegularFile(path) || Files.size(path) < MARK_BYTES) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.allocate(MARK_BYTES);
        try (RandomAccessFile in = new RandomAccessFile(path.toFile(), "r")) {
            in.readFully(bytes.array());
        }
        long[] values = new long[3];
        for (int i = 0; i < values.length; i++) {
            values[i] = bytes.getLong();
            if (bytes.getLong() != ~values[i]) {
                return Optional.empty();
            }
        }
        return Optional.of(new Mark(values[0], values[1], values[2]));
    }

    void put(Mark mark) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(MARK_BYTES);
        for (long value : new long[] {mark.salt(), mark.version(), mark.closedAt()}) {
            bytes.putLong(value).putLong(~value);
        }
        file.seek(0);
        file.write(bytes.array());
    }

    /** Notes the blocks that stand, or are about to, from this position on. */
    void put(long position, byte[] blocks) throws IOException {
        ByteBuffer sums = ByteBuffer.allocate(blocks.length / BLOCK * Long.BYTES);
        for (int block = 0; sums.hasRemaining(); block++) {
            int sum = sum(blocks, block);
            sums.putInt(sum).putInt(~sum);
        }
        file.seek(offset(position));
        file.write(sums.array());
    }

    /** Whether the blocks read from this position on are those that were noted. */
    boolean matches(long position, byte[] blocks) throws IOException {
        long known = Math.min(blocks.length / BLOCK, (file.length() - offset(position)) / Long.BYTES);
        ByteBuffer sums = ByteBuffer.allocate((int) Math.max(0, known) * Long.BYTES);
        file.seek(offset(position));
        file.readFully(sums.array());
        for (int block = 0; sums.hasRemaining(); block++) {
            int sum = sums.getInt();
            if (sums.getInt() == ~sum && sum != sum(blocks, block)) {
                return false;
            }
        }
        return true;
    }

    void clear() throws IOException {
        file.setLength(0);
    }

    void sync() throws IOException {
        file.getFD().sync();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static long offset(long position) {
        return MARK_BYTES + position / BLOCK * Long.BYTES;
    }

    private static int sum(byte[] blocks, int block) {
        CRC32C crc = new CRC32C();
        crc.update(blocks, block * BLOCK, BLOCK);
        return (int) crc.getValue();
    }
}
