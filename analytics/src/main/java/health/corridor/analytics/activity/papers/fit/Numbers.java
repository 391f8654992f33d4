package health.corridor.analytics.activity.papers.fit;

import health.corridor.analytics.activity.method.Bytes;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Whole numbers and arrays of a known size in a model file. */
public final class Numbers {
    private Numbers() {}

    /** Reads a whole number from 0 up to, but not including, a limit. */
    public static int below(ByteBuffer in, int limit) {
        int value = in.getInt();
        Bytes.require(value >= 0 && value < limit);
        return value;
    }

    /** Reads exactly so many finite numbers. */
    public static float[] floats(ByteBuffer in, int count) {
        float[] values = Bytes.floats(in);
        Bytes.require(values.length == count);
        return values;
    }

    /** Reads exactly so many numbers from 0 to 1. */
    public static float[] shares(ByteBuffer in, int count) {
        float[] values = floats(in, count);
        for (float value : values) {
            Bytes.require(value >= 0 && value <= 1);
        }
        return values;
    }

    /** Writes rows, without their number. */
    public static void writeTable(DataOutputStream out, float[][] table) throws IOException {
        for (float[] row : table) {
            Bytes.writeFloats(out, row);
        }
    }

    /** Reads so many rows of one width. */
    public static float[][] table(ByteBuffer in, int rows, int width) {
        Bytes.require(rows <= in.remaining() / Integer.BYTES);
        float[][] table = new float[rows][];
        Arrays.setAll(table, row -> floats(in, width));
        return table;
    }

    /** The values as a model file keeps them. */
    public static float[] narrowed(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    /** The index of the first of the largest values. */
    public static int largest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    /** Scales values, in place, to a sum of 1. */
    public static double[] normalised(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] /= sum;
        }
        return values;
    }
}
