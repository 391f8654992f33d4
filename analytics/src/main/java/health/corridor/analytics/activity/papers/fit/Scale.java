package health.corridor.analytics.activity.papers.fit;

import health.corridor.analytics.activity.method.Bytes;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Brings each feature to a mean of 0 and a deviation of 1 over the training rows. A constant feature becomes 0. */
public record Scale(float[] means, float[] factors) {
    private static final double LEAST_DEVIATION = 1e-6;

    /** The scale of these rows. */
    public static Scale of(List<Row> rows) {
        int width = rows.get(0).values().length;
        float[] means = new float[width];
        float[] factors = new float[width];
        for (int feature = 0; feature < width; feature++) {
            double sum = 0;
            for (Row row : rows) {
                sum += row.values()[feature];
            }
            double mean = sum / rows.size();
            double squares = 0;
            for (Row row : rows) {
                squares += (row.values()[feature] - mean) * (row.values()[feature] - mean);
            }
            double deviation = Math.sqrt(squares / rows.size());
            means[feature] = (float) mean;
            factors[feature] = deviation > LEAST_DEVIATION ? (float) (1 / deviation) : 0;
        }
        return new Scale(means, factors);
    }

    /** A scaled copy. */
    public float[] apply(float[] row) {
        float[] scaled = new float[row.length];
        for (int i = 0; i < row.length; i++) {
            scaled[i] = (row[i] - means[i]) * factors[i];
        }
        return scaled;
    }

    void write(DataOutputStream out) throws IOException {
        Bytes.writeFloats(out, means);
        Bytes.writeFloats(out, factors);
    }

    static Scale read(ByteBuffer in, int width) {
        return new Scale(Numbers.floats(in, width), Numbers.floats(in, width));
    }
}
