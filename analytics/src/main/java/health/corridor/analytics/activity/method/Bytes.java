package health.corridor.analytics.activity.method;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Texts, counts and arrays in a model file. Reading throws {@link IllegalArgumentException} at what is unsound. */
public final class Bytes {
    private Bytes() {}

    /** A length, and that many bytes of UTF-8. */
    public static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** A count, and that many texts. */
    public static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            writeText(out, text);
        }
    }

    /** A count, and that many float32. */
    public static void writeFloats(DataOutputStream out, float[] values) throws IOException {
        out.writeInt(values.length);
        for (float value : values) {
            out.writeFloat(value);
        }
    }

    /** Reads a text. */
    public static String text(ByteBuffer in) {
        byte[] bytes = new byte[count(in)];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    /** Reads texts. */
    public static List<String> texts(ByteBuffer in) {
        List<String> texts = new ArrayList<>();
        for (int left = count(in); left > 0; left--) {
            texts.add(text(in));
        }
        return List.copyOf(texts);
    }

    /** Reads finite numbers. */
    public static float[] floats(ByteBuffer in) {
        int count = count(in);
        require(count <= in.remaining() / Float.BYTES);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = in.getFloat();
            require(Float.isFinite(values[i]));
        }
        return values;
    }

    /** Reads a count of things that follow, which cannot exceed the bytes that are left. */
    public static int count(ByteBuffer in) {
        int count = in.getInt();
        require(count >= 0 && count <= in.remaining());
        return count;
    }

    /** Refuses a file that breaks a rule of its format. */
    public static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("Not a sound model file");
        }
    }
}
