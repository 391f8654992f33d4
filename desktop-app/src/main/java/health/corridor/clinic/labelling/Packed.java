package health.corridor.clinic.labelling;

import java.util.List;

/**
 * A few samples with no gap between them, in a byte a value. A value is kept to a 254th of the range of these few, which
 * is finer than a lane's pixels and takes a quarter of the memory.
 */
final class Packed {
    private static final int MISSING = 255;
    private static final int LEVELS = 254;

    private final char[] times;
    private final byte[] values;
    private final double stepS;

    private Packed(int samples, int columns, double stepS) {
        times = new char[samples];
        values = new byte[samples * columns];
        this.stepS = stepS;
    }

    /**
     * A leaf of the first so many samples.
     *
     * @param stepS the longest wait for a sample that is not a gap
     */
    static Pyramid.Part leaf(double[] timesS, float[][] columns, int samples, double stepS, boolean afterGap) {
        Packed packed = new Packed(samples, columns.length, stepS);
        double lengthS = timesS[samples - 1] - timesS[0];
        double perS = lengthS > 0 ? Character.MAX_VALUE / lengthS : 0;
        for (int i = 0; i < samples; i++) {
            packed.times[i] = (char) ((timesS[i] - timesS[0]) * perS + 0.5);
        }
        float[] extremes = new float[2 * columns.length];
        for (int column = 0; column < columns.length; column++) {
            packed.pack(column, columns[column], extremes);
        }
        return new Pyramid.Part(timesS[0], timesS[samples - 1], samples, extremes, afterGap, List.of(), packed);
    }

    private void pack(int column, float[] given, float[] extremes) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < times.length; i++) {
            if (Float.isFinite(given[i])) {
                low = given[i] < low ? given[i] : low;
                high = given[i] > high ? given[i] : high;
            }
        }
        double perUnit = high > low ? LEVELS / ((double) high - low) : 0;
        for (int i = 0; i < times.length; i++) {
            values[column * times.length + i] =
                    (byte) (Float.isFinite(given[i]) ? (int) (((double) given[i] - low) * perUnit + 0.5) : MISSING);
        }
        extremes[2 * column] = low <= high ? low : Float.NaN;
        extremes[2 * column + 1] = low <= high ? high : Float.NaN;
    }

    /** Draws the samples of the leaf that holds this. */
    void trace(Pyramid.Part leaf, Envelope envelope) {
        double left = envelope.x(leaf.startS());
        double perTick = (envelope.x(leaf.endS()) - left) / Character.MAX_VALUE;
        double reach = envelope.x(leaf.startS() + stepS) - left;
        if (leaf.broken()) {
            envelope.breakAt(left);
        }
        float[] extremes = leaf.extremes();
        for (int column = 0; 2 * column < extremes.length; column++) {
            Envelope.Line line = envelope.line(column);
            float low = extremes[2 * column];
            float perLevel = extremes[2 * column + 1] / LEVELS - low / LEVELS;
            int first = column * times.length;
            for (int i = 0; i < times.length; i++) {
                int level = values[first + i] & 0xff;
                if (level != MISSING) {
                    line.to(left + times[i] * perTick, low + level * perLevel, reach);
                }
            }
        }
    }
}
