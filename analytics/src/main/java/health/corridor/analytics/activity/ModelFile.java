package health.corridor.analytics.activity;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.analytics.activity.decide.Labels;
import health.corridor.analytics.activity.foot.MotionFeatures;
import health.corridor.analytics.activity.learn.Network;
import health.corridor.analytics.signal.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;

/** The model file format, which docs/activity.md lays out. */
final class ModelFile {
    private static final byte[] MAGIC = "CORRIDOR MODEL\r\n".getBytes(US_ASCII);

    /** Goes up when the layout changes, or the meaning of the network's inputs or outputs. */
    private static final int FORMAT = 1;

    private static final int MOST_BYTES = 32 << 20;

    private ModelFile() {}

    static byte[] encode(ActivityModel model) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ModelCard card = model.card();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.write(MAGIC);
            out.writeInt(FORMAT);
            writeText(out, card.track());
            writeText(out, card.method());
            out.writeLong(card.seed());
            writeText(out, card.credit());
            writeText(out, card.terms());
            writeTexts(out, card.people());
            writeTexts(out, card.fingerprints());
            writeTexts(out, model.labels().names());
            writeTexts(out, model.labels().rare());
            model.network().write(out);
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The format's number and the file's checksum. */
    static String edition(ActivityModel model) {
        byte[] bytes = encode(model);
        return FORMAT + "-" + HexFormat.of().formatHex(bytes, bytes.length - Integer.BYTES, bytes.length);
    }

    static ActivityModel decode(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES);
        if (!Arrays.equals(MAGIC, Arrays.copyOf(bytes, MAGIC.length))) {
            throw new BadInputException(name + ": this is not a Corridor model file.");
        }
        int end = bytes.length - Integer.BYTES;
        try {
            require(end > MAGIC.length && ByteBuffer.wrap(bytes).getInt(end) == checksum(bytes, end));
            return parse(ByteBuffer.wrap(bytes, MAGIC.length, end - MAGIC.length), name);
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw new BadInputException(name + ": the model file is damaged or cut short; copy or train it again.", e);
        }
    }

    private static ActivityModel parse(ByteBuffer in, String name) {
        int format = in.getInt();
        if (format > FORMAT) {
            throw newer(name);
        }
        require(format == FORMAT);
        ModelCard card = new ModelCard(text(in), text(in), in.getLong(), text(in), text(in), texts(in), texts(in));
        if (!card.track().equals(ActivitySpan.LEGS) || !card.method().equals(ActivityTrainer.DEFAULT_METHOD)) {
            throw newer(name);
        }
        Labels labels = new Labels(texts(in), texts(in));
        int classes = labels.names().size();
        Network network = Network.read(in, classes);
        require(network.inputs() == MotionFeatures.SIZE && network.outputs() == Labels.HEADS * classes);
        require(!in.hasRemaining());
        return new ActivityModel(card, labels, network);
    }

    private static BadInputException newer(String name) {
        return new BadInputException(name + ": the model comes from a newer release of Corridor; update to use it.");
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            writeText(out, text);
        }
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[count(in)];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    private static List<String> texts(ByteBuffer in) {
        List<String> texts = new ArrayList<>();
        for (int left = count(in); left > 0; left--) {
            texts.add(text(in));
        }
        return texts;
    }

    private static int count(ByteBuffer in) {
        int count = in.getInt();
        require(count >= 0 && count <= in.remaining());
        return count;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("Not a sound model file");
        }
    }
}
