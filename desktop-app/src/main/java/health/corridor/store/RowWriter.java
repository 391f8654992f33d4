package health.corridor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.drivers.file.text.Table;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes rows in a form that belongs to no database engine, which {@link RowReader} reads. */
final class RowWriter implements RowSink, AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final DataOutputStream out;

    RowWriter(OutputStream target) {
        out = new DataOutputStream(
                new BufferedOutputStream(new DeflaterOutputStream(target, deflater, BUFFER), BUFFER));
    }

    @Override
    public void begin(long rows) throws IOException {
        out.writeLong(rows);
    }

    @Override
    public void table(Table table) throws IOException {
        out.flush();
        deflater.setLevel(table.binary() ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
        out.writeUTF(table.name());
        out.writeUTF(String.join(",", table.columns()));
        out.writeLong(table.rows());
    }

    @Override
    public void row(@Nullable Object[] values) throws IOException {
        for (Object value : values) {
            write(value);
        }
    }

    /** Only a copy that has ended gets its last segment, so no other can pass for a whole one. */
    @Override
    public void end() throws IOException {
        out.close();
    }

    @Override
    public void close() {
        deflater.end();
    }

    private void write(@Nullable Object value) throws IOException {
        if (value == null) {
            out.write('-');
        } else if (value instanceof Boolean yes) {
            out.write(yes ? 'Y' : 'N');
        } else if (value instanceof Long whole) {
            write('L', whole);
        } else if (value instanceof Double number) {
            write('F', Double.doubleToRawLongBits(number));
        } else if (value instanceof LocalDate day) {
            write('D', day.toEpochDay());
        } else if (value instanceof UUID key) {
            write('K', key.getMostSignificantBits());
            out.writeLong(key.getLeastSignificantBits());
        } else if (value instanceof OffsetDateTime time) {
            write('T', time.toEpochSecond());
            out.writeInt(time.getNano());
            out.writeInt(time.getOffset().getTotalSeconds());
        } else if (value instanceof String text) {
            write('S', text.getBytes(UTF_8));
        } else {
            write('B', (byte[]) value);
        }
    }

    private void write(char kind, long number) throws IOException {
        out.write(kind);
        out.writeLong(number);
    }

    private void write(char kind, byte[] bytes) throws IOException {
        if (bytes.length > RowReader.LONGEST_VALUE) {
            throw new IllegalStateException("A value too long to be restored");
        }
        out.write(kind);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
