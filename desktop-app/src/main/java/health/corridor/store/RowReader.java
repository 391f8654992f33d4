package health.corridor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Reads what {@link RowWriter} wrote, to its very end. */
final class RowReader implements RowSink.Source {
    /** In bytes; the longest values are model files. */
    static final int LONGEST_VALUE = 128 << 20;

    private static final int BUFFER = 1 << 16;

    private final InputStream source;

    RowReader(InputStream source) {
        this.source = source;
    }

    @Override
    public void into(RowSink sink) throws IOException, SQLException {
        Inflater inflater = new Inflater();
        try {
            DataInputStream in = new DataInputStream(
                    new BufferedInputStream(new InflaterInputStream(source, inflater, BUFFER), BUFFER));
            long left = in.readLong();
            sink.begin(left);
            while (left > 0) {
                left -= table(in, sink);
            }
            if (left != 0 || in.read() >= 0 || source.read() >= 0) {
                throw new IOException("More rows than were announced");
            }
            sink.end();
        } finally {
            inflater.end();
        }
    }

    private static long table(DataInputStream in, RowSink sink) throws IOException, SQLException {
        RowSink.Table table =
                new RowSink.Table(in.readUTF(), List.of(in.readUTF().split(",", -1)), in.readLong(), false);
        if (table.rows() < 1) {
            throw new IOException("A table with no rows");
        }
        sink.table(table);
        for (long row = 0; row < table.rows(); row++) {
            @Nullable Object[] values = new Object[table.columns().size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = value(in);
            }
            sink.row(values);
        }
        return table.rows();
    }

    private static @Nullable Object value(DataInputStream in) throws IOException {
        return switch (in.readByte()) {
            case '-' -> null;
            case 'Y' -> true;
            case 'N' -> false;
            case 'L' -> in.readLong();
            case 'F' -> in.readDouble();
            case 'D' -> LocalDate.ofEpochDay(in.readLong());
            case 'K' -> new UUID(in.readLong(), in.readLong());
            case 'T' ->
                Instant.ofEpochSecond(in.readLong(), in.readInt()).atOffset(ZoneOffset.ofTotalSeconds(in.readInt()));
            case 'S' -> new String(bytes(in), UTF_8);
            case 'B' -> bytes(in);
            default -> throw new IOException("An unknown kind of value");
        };
    }

    private static byte[] bytes(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > LONGEST_VALUE) {
            throw new IOException("A value past the limit");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }
}
