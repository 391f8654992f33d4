package health.corridor.analytics.activity.papers.window;

import java.util.function.Function;

/**
 * How a method cuts a signal, and what it keeps of each cut.
 *
 * <p>The clock is divided into slots of one hop, and window {@code i} is centred on slot {@code i}. All sensors'
 * windows are therefore aligned, whenever each of them started.
 *
 * @param samples how many values of each column a window has, once it is resampled to the rate
 * @param features turns one part's columns into numbers
 */
public record Windowing(int samples, double rateHz, double hopS, Function<float[][], float[]> features) {
    /** How long a window lasts. */
    public double lengthS() {
        return samples / rateHz;
    }

    /** The time before which all of a window's samples lie. */
    public double endS(long index) {
        return (index + 0.5) * hopS + lengthS() / 2;
    }

    /** The last window that has ended by this time. */
    long endedBy(double timeS) {
        long index = (long) Math.floor((timeS - lengthS() / 2) / hopS - 0.5);
        if (endS(index + 1) <= timeS) {
            return index + 1;
        }
        return endS(index) <= timeS ? index : index - 1;
    }

    /** How many features a part has. */
    public int width(Part part) {
        return features.apply(new float[part.width()][samples]).length;
    }
}
