package health.corridor.analytics.activity.papers.kawsar;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.papers.fit.Numbers;
import health.corridor.analytics.activity.papers.fit.Rows;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * A time-delay embedding: each vector holds so many values of one axis, so many samples apart.
 *
 * @param axis 0, 1 or 2 for x, y or z
 */
public record Embedding(int axis, int dimension, int lag) {
    /** The length of a window. */
    static final int SAMPLES = 150;

    static final int AXES = 3;

    /**
     * The vectors of a window, as one array for each dimension.
     *
     * @param row the window's three axes, end to end
     * @param stride 1 for every vector, 2 for every other, and so on
     */
    public float[][] vectors(float[] row, int stride) {
        int count = (SAMPLES - (dimension - 1) * lag + stride - 1) / stride;
        float[][] vectors = new float[dimension][count];
        for (int d = 0; d < dimension; d++) {
            for (int v = 0; v < count; v++) {
                vectors[d][v] = row[axis * SAMPLES + v * stride + d * lag];
            }
        }
        return vectors;
    }

    /** About so many vectors at most, spread evenly over these windows, as one array for each dimension. */
    float[][] sample(List<float[]> rows, int most) {
        List<float[]> chosen = Rows.spread(rows, most);
        int each = SAMPLES - (dimension - 1) * lag;
        float[][] vectors = new float[dimension][Math.min(most, chosen.size() * each)];
        for (int v = 0; v < vectors[0].length; v++) {
            long at = (long) v * chosen.size() * each / vectors[0].length;
            for (int d = 0; d < dimension; d++) {
                vectors[d][v] = chosen.get((int) (at / each))[axis * SAMPLES + (int) (at % each) + d * lag];
            }
        }
        return vectors;
    }

    /** The axis as a letter. */
    public char axisName() {
        return (char) ('x' + axis);
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(axis);
        out.writeInt(dimension);
        out.writeInt(lag);
    }

    static Embedding read(ByteBuffer in) {
        Embedding read = new Embedding(Numbers.below(in, AXES), Numbers.below(in, 32), Numbers.below(in, SAMPLES));
        Bytes.require(read.dimension > 1 && read.lag > 0 && (read.dimension - 1) * read.lag < SAMPLES);
        return read;
    }
}
