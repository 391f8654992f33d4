package health.corridor.analytics.activity.papers.fit;

import health.corridor.analytics.activity.method.Bytes;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * Turns a classifier's score into the chance that it is right: a logistic curve, fitted to its answers on rows that it
 * did not learn from (Platt 1999).
 */
public record Confidence(float slope, float offset) {
    private static final int STEPS = 50;

    /** Pulls towards a chance of one half, which is all that few answers justify. */
    private static final double RIDGE = 1;

    /** An answer, and whether it was right. */
    public record Outcome(double score, boolean right) {}

    /** The chance of being right at this score. */
    public double of(double score) {
        return logistic(slope * score + offset);
    }

    /** Fits the curve by Newton's method. */
    public static Confidence fit(List<Outcome> outcomes) {
        double slope = 0;
        double offset = 0;
        for (int step = 0; step < STEPS; step++) {
            double slopeGradient = RIDGE * slope;
            double offsetGradient = RIDGE * offset;
            double slopeCurve = RIDGE;
            double offsetCurve = RIDGE;
            double mixedCurve = 0;
            for (Outcome outcome : outcomes) {
                double chance = logistic(slope * outcome.score + offset);
                double error = chance - (outcome.right ? 1 : 0);
                double weight = chance * (1 - chance);
                slopeGradient += error * outcome.score;
                offsetGradient += error;
                slopeCurve += weight * outcome.score * outcome.score;
                mixedCurve += weight * outcome.score;
                offsetCurve += weight;
            }
            double determinant = slopeCurve * offsetCurve - mixedCurve * mixedCurve;
            double slopeStep = (offsetCurve * slopeGradient - mixedCurve * offsetGradient) / determinant;
            double offsetStep = (slopeCurve * offsetGradient - mixedCurve * slopeGradient) / determinant;
            double length = Math.abs(slopeStep) + Math.abs(offsetStep);
            if (!(length > 1e-5)) {
                break;
            }
            slope -= slopeStep / Math.max(1, length);
            offset -= offsetStep / Math.max(1, length);
        }
        return new Confidence((float) slope, (float) offset);
    }

    private static double logistic(double value) {
        return 1 / (1 + FastMath.exp(-value));
    }

    /** Writes the slope and the offset. */
    public void write(DataOutputStream out) throws IOException {
        Bytes.writeFloats(out, new float[] {slope, offset});
    }

    /** Reads what {@link #write} wrote. */
    public static Confidence read(ByteBuffer in) {
        float[] values = Numbers.floats(in, 2);
        return new Confidence(values[0], values[1]);
    }
}
