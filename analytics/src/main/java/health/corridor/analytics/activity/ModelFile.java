package health.corridor.analytics.activity;

import static health.corridor.analytics.activity.method.Bytes.require;
import static health.corridor.analytics.activity.method.Bytes.text;
import static health.corridor.analytics.activity.method.Bytes.texts;
import static health.corridor.analytics.activity.method.Bytes.writeText;
import static health.corridor.analytics.activity.method.Bytes.writeTexts;
import static java.nio.charset.StandardCharsets.US_ASCII;

import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.activity.standard.FeetMethod;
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
import java.util.Set;
import java.util.zip.CRC32;

/** The model file format, which docs/activity.md lays out. */
final class ModelFile {
    private static final byte[] MAGIC = "CORRIDOR MODEL\r\n".getBytes(US_ASCII);

    /** The default method on the feet and nothing else. Such a model is still written so, and keeps its version. */
    private static final int FEET_ONLY = 1;

    /** Goes up when the layout changes, or the meaning of a method's numbers. */
    private static final int FORMAT = 2;

    private static final int MOST_BYTES = 32 << 20;

    private ModelFile() {}

    static byte[] encode(ActivityModel model) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ModelCard card = model.card();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.write(MAGIC);
            out.writeInt(formatOf(model));
            writeText(out, card.track());
            writeText(out, card.method());
            out.writeLong(card.seed());
            writeText(out, card.credit());
            writeText(out, card.terms());
            writeTexts(out, card.people());
            writeTexts(out, card.fingerprints());
            if (formatOf(model) > FEET_ONLY) {
                writeTexts(out, card.notes());
                writeTexts(out, model.parts().stream().map(Part::name).toList());
            }
            for (Part part : model.parts()) {
                part.learned().write(out);
            }
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (bytes.size() > MOST_BYTES) {
            throw new BadInputException(
                    "The model would take more than 32 MB; train it on fewer recordings or labels.");
        }
        return bytes.toByteArray();
    }

    private static int formatOf(ActivityModel model) {
        boolean feetOnly = model.parts().stream().allMatch(part -> part.name().equals(FeetMethod.NAME));
        return feetOnly && model.card().notes().isEmpty() ? FEET_ONLY : FORMAT;
    }

    /** The format's number and the file's checksum. */
    static String edition(ActivityModel model) {
        byte[] bytes = encode(model);
        return formatOf(model) + "-" + HexFormat.of().formatHex(bytes, bytes.length - Integer.BYTES, bytes.length);
    }

    static ActivityModel decode(InputStream in, String name) throws IOException {
        return decode(in.readNBytes(MOST_BYTES + 1), name);
    }

    static ActivityModel decode(byte[] bytes, String name) {
        if (!Arrays.equals(MAGIC, Arrays.copyOf(bytes, MAGIC.length))) {
            throw new BadInputException(name + ": this is not a Corridor model file.");
        }
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException(name + ": a model file takes at most 32 MB, and this is larger.");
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
        require(format >= FEET_ONLY);
        ModelCard card = new ModelCard(
                text(in),
                text(in),
                in.getLong(),
                text(in),
                text(in),
                texts(in),
                texts(in),
                format == FEET_ONLY ? List.of() : texts(in));
        List<String> partNames = format == FEET_ONLY ? List.of(FeetMethod.NAME) : texts(in);
        require(!partNames.isEmpty() && Set.copyOf(partNames).size() == partNames.size());
        List<Part> parts = new ArrayList<>();
        for (String partName : partNames) {
            Method method = Methods.partsOf(card.method()).stream()
                    .filter(known -> known.name().equals(partName))
                    .findFirst()
                    .orElseThrow(() -> newer(name));
            parts.add(new Part(partName, method.read(card.track(), in)));
        }
        require(!in.hasRemaining());
        return new ActivityModel(card, parts);
    }

    private static BadInputException newer(String name) {
        return new BadInputException(name + ": the model comes from a newer release of Corridor; update to use it.");
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
