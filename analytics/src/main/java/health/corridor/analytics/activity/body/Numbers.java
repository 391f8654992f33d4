package health.corridor.analytics.activity.body;

/** Arithmetic that gives the same bits on every machine, as {@code Math.log} need not. */
final class Numbers {
    private Numbers() {}

    /** The binary logarithm of a positive number, to within 0.01. */
    static float log2(double value) {
        int bits = Float.floatToRawIntBits((float) value);
        float fraction = (bits & 0x7FFFFF) * (1f / 0x800000);
        return (bits >> 23) - 127 + fraction + 0.346f * fraction * (1 - fraction);
    }

    static float dot(float[] a, float[] b, int from, int to) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        for (int i = from; i < to; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        return (first + second) + (third + fourth);
    }

    static float mean(float[] values, int from, int to) {
        float sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum / (to - from);
    }

    /** Copies so many values less their mean, and gives that mean. */
    static float centre(float[] values, int from, int count, float[] target, int at) {
        float mean = mean(values, from, from + count);
        for (int i = 0; i < count; i++) {
            target[at + i] = values[from + i] - mean;
        }
        return mean;
    }

    /** Flattens large values: between -1 and 1, and one half where the value equals the scale. */
    static double squash(double value, double scale) {
        return value / (scale + Math.abs(value));
    }
}
