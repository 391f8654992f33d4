package health.corridor.analytics.activity.papers.window;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Statistics of one column of a window. */
public final class Series {
    private Series() {}

    /** The mean. */
    public static float mean(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return (float) (sum / values.length);
    }

    /** The standard deviation of the values themselves, not of a population that they sample. */
    public static float deviation(float[] values) {
        double mean = mean(values);
        double sum = 0;
        for (float value : values) {
            sum += (value - mean) * (value - mean);
        }
        return (float) Math.sqrt(sum / values.length);
    }

    /** The columns, and after them the length of the vector that they make at each moment. */
    public static float[][] withMagnitude(float[][] columns) {
        float[] magnitude = new float[columns[0].length];
        for (int i = 0; i < magnitude.length; i++) {
            double squares = 0;
            for (float[] column : columns) {
                squares += column[i] * column[i];
            }
            magnitude[i] = (float) Math.sqrt(squares);
        }
        float[][] all = Arrays.copyOf(columns, columns.length + 1);
        all[columns.length] = magnitude;
        return all;
    }

    /** The features of each column, one column after another. */
    public static float[] each(float[][] columns, UnaryOperator<float[]> features) {
        return join(Arrays.stream(columns).map(features).toArray(float[][]::new));
    }

    /** The arrays, end to end. */
    public static float[] join(float[]... pieces) {
        int length = 0;
        for (float[] piece : pieces) {
            length += piece.length;
        }
        float[] all = new float[length];
        int at = 0;
        for (float[] piece : pieces) {
            System.arraycopy(piece, 0, all, at, piece.length);
            at += piece.length;
        }
        return all;
    }
}
