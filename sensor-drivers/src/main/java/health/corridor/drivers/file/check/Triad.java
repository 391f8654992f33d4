package health.corridor.drivers.file.check;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;

/** The three axes of a channel over one window, without the samples that are missing or all zero. */
final class Triad {
    private final float[] xs;
    private final float[] ys;
    private final float[] zs;
    private final int from;
    private final int to;

    private int count;
    private int changes;
    private double meanX;
    private double meanY;
    private double meanZ;
    private double meanSize;
    private double variance;
    private double meanSquareStep;
    private double sizeVariance;
    private double meanSquareSizeStep;

    Triad(Signal chunk, Channel channel, int from, int to) {
        xs = chunk.column(channel, 0);
        ys = chunk.column(channel, 1);
        zs = chunk.column(channel, 2);
        this.from = from;
        this.to = to;
        summarise();
    }

    /** How many samples count. */
    int count() {
        return count;
    }

    /** The length of one sample's vector; NaN when it is missing. */
    double sizeAt(int i) {
        return length(xs[i], ys[i], zs[i]);
    }

    /** How far one sample lies from the window's mean. */
    double deviationAt(int i) {
        return length(xs[i] - meanX, ys[i] - meanY, zs[i] - meanZ);
    }

    double meanSize() {
        return meanSize;
    }

    double sizeOfMean() {
        return length(meanX, meanY, meanZ);
    }

    /** The root mean square distance from the mean. */
    double spread() {
        return Math.sqrt(variance);
    }

    /** The share of samples whose length changes; 0 for a sensor that is frozen, or flips between its limits. */
    double changingShare() {
        return (double) changes / count;
    }

    /** The correlation of neighbouring samples (von Neumann 1941): near 0 for noise, towards 1 for a movement. */
    double smoothness() {
        return variance > 0 ? 1 - meanSquareStep / (2 * variance) : 0;
    }

    /** The same for the vector's length, which stays smooth under a vibration that the rate cannot follow. */
    double sizeSmoothness() { // Where the length hardly varies, its variance is rounding error.
        return sizeVariance > 1e-6 * variance ? 1 - meanSquareSizeStep / (2 * sizeVariance) : 0;
    }

    /** The share of samples whose length is above 0 and below a limit. */
    double shareBelow(double limit) {
        int below = 0;
        for (int i = from; i < to; i++) {
            double square = xs[i] * xs[i] + ys[i] * ys[i] + zs[i] * zs[i];
            below += square > 0 && square < limit * limit ? 1 : 0;
        }
        return (double) below / count;
    }

    private void summarise() {
        double sumOfSquares = 0;
        double sizeBefore = 0;
        int before = -1;
        for (int i = from; i < to; i++) {
            double x = xs[i];
            double y = ys[i];
            double z = zs[i];
            double square = x * x + y * y + z * z;
            // Some loggers write a lost sample as three zeros. NaN fails this test too.
            if (square > 0) {
                count++;
                meanX += x;
                meanY += y;
                meanZ += z;
                double size = Math.sqrt(square);
                meanSize += size;
                meanSquareSizeStep += before < 0 ? 0 : (size - sizeBefore) * (size - sizeBefore);
                changes += before >= 0 && size != sizeBefore ? 1 : 0;
                sizeBefore = size;
                sumOfSquares += square;
                meanSquareStep += before < 0 ? 0 : square(x - xs[before], y - ys[before], z - zs[before]);

                before = i;
            }
        }
        meanX /= count;
        meanY /= count;
        meanZ /= count;
        meanSize /= count;
        meanSquareStep /= count - 1;
        meanSquareSizeStep /= count - 1;
        sizeVariance = sumOfSquares / count - meanSize * meanSize;
        variance = Math.max(0, sumOfSquares / count - square(meanX, meanY, meanZ));
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(square(x, y, z));
    }

    private static double square(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
